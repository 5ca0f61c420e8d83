// The report's data, and ticks as people read them.

const data = JSON.parse(document.getElementById("data").textContent);
const HOUR = 3600;
const DAY = 24 * HOUR;
const dated = data.origin !== undefined;

function lengthText(ticks) {
  if (!data.secondsPerTick || !ticks) {
    return ticks.toLocaleString("en");
  }
  let rest = Math.round(Math.abs(ticks) * data.secondsPerTick * 1000) / 1000;
  const parts = [];
  for (const [size, symbol] of [[DAY, "d"], [HOUR, "h"], [60, "min"], [1, "s"]].slice(data.inDays ? 0 : 1)) {
    const count = size === 1 ? +rest.toFixed(3) : Math.floor(rest / size);
    rest -= count * size;
    if (count > 0) {
      parts.push(`${count} ${symbol}`);
    }
  }
  return (ticks < 0 ? "-" : "") + parts.join(" ");
}

// The plant's clock has no time zone, so it is read as UTC, which has no daylight saving.
function dayAndTime(tick) {
  const [weekday, day, month, , time] = new Date(Math.round(data.origin + tick * data.secondsPerTick) * 1000).toUTCString().split(/,? /);
  return time ? [`${weekday} ${+day} ${month}`, time.replace(/:00$/, "")] : [lengthText(tick), ""];
}

function momentText(tick) {
  return dated ? dayAndTime(tick).join(" ") : lengthText(tick);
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
  const first = Math.ceil((from + sinceMidnight) / step);
  const labels = [];
  for (let count = 0; count <= most + 1 && (first + count) * step - sinceMidnight <= to; count++) {
    const tick = (first + count) * step - sinceMidnight;
    const [day, time] = dated ? dayAndTime(tick) : [lengthText(tick), "00:00"];
    labels.push([tick, time === "00:00" ? day : count === 0 ? `${day} ${time}` : time]);
  }
  return labels;
}

