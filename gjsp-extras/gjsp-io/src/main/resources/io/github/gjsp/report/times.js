// The report's data, and ticks as people read them.

const data = JSON.parse(document.getElementById("data").textContent);
/** A text of the page, in its language. */
const say = (name, values = {}) => data.texts[name].replace(/\{(\w+)}/g, (_, key) => values[key]);
const HOUR = 3600;
const DAY = 24 * HOUR;
const dated = data.origin !== undefined;

function lengthText(ticks) {
  if (!data.secondsPerTick || !ticks) {
    return ticks.toLocaleString("en");
  }
  let rest = Math.round(Math.abs(ticks) * data.secondsPerTick * 1000) / 1000;
  const parts = [];
  for (const [size, symbol] of [DAY, HOUR, 60, 1].map((size, place) => [size, data.texts.symbols.split(" ")[place]]).slice(data.inDays ? 0 : 1)) {
    const count = size === 1 ? +rest.toFixed(3) : Math.floor(rest / size);
    rest -= count * size;
    if (count > 0) {
      parts.push(`${count} ${symbol}`);
    }
  }
  return (ticks < 0 ? "-" : "") + parts.join(" ");
}

// The wall clock is read as UTC, so that the reader's own zone plays no part. Each stretch says how far the plant's clocks are ahead.
function wallSeconds(tick) {
  const [, ahead] = data.stretches.filter(([from]) => from <= tick + 1e-6).pop() ?? data.stretches[0];
  return data.origin + ahead + tick * data.secondsPerTick;
}

function dayAndTime(tick, daysBack = 0) {
  const [weekday, day, month, , time] = new Date(Math.round(wallSeconds(tick) - daysBack * DAY) * 1000).toUTCString().split(/,? /);
  return time ? [dayName(weekday, day, month), time.replace(/:00$/, "")] : [lengthText(tick), ""];
}

function dayName(weekday, day, month) {
  const named = (names, english, name) => names.split(" ")[english.indexOf(name) / 3];
  return say("date", {weekday: named(say("weekdays"), "MonTueWedThuFriSatSun", weekday), day: +day, month: 
    named(say("months"), "JanFebMarAprMayJunJulAugSepOctNovDec", month)});
}

function momentText(tick) {
  return dated ? dayAndTime(tick).join(" ") : lengthText(tick);
}

/** A due time at midnight is the end of the day before, which is the date that the planner gave. */
function dueText(tick) {
  return dated && dayAndTime(tick)[1] === "00:00" ? `${dayAndTime(tick, 1)[0]} 24:00` : momentText(tick);
}

function roundNumber(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10, 20].map(factor => factor * power).find(step => step >= least);
}

function roundStep(leastTicks) {
  if (!data.secondsPerTick) {
    return roundNumber(leastTicks);
  }
  const least = leastTicks * data.secondsPerTick;
  const unit = dated || data.inDays ? DAY : HOUR;
  const listed = dated || least < HOUR ? data.roundSeconds.find(step => step >= least) : undefined;
  return (listed ?? unit * roundNumber(least / unit)) / data.secondsPerTick;
}

/** Round times between two ticks, at most about this many, as [tick, label]. */
function axisLabels(from, to, most) {
  const step = roundStep(Math.max(1, (to - from) / most));
  const sinceMidnight = dated ? (((data.origin % DAY) + DAY) % DAY) / data.secondsPerTick : 0;
  const labels = [];
  data.stretches.forEach(([start, ahead], index) => {
    // Round times are those of the wall clock, so each change of the clocks shifts them.
    const lead = sinceMidnight + (dated ? ahead / data.secondsPerTick : 0);
    const end = data.stretches[index + 1]?.[0] ?? Infinity;
    for (let count = Math.ceil((Math.max(from, start) + lead) / step); labels.length <= most + 2; count++) {
      const tick = count * step - lead;
      if (tick > to || tick >= end) {
        break;
      }
      const [day, time] = dated ? dayAndTime(tick) : [lengthText(tick), "00:00"];
      labels.push([tick, time === "00:00" ? day : labels.length === 0 ? `${day} ${time}` : time]);
    }
  });
  return labels;
}
