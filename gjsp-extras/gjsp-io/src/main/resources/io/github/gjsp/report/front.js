// Choosing the axes of the plot, and showing the schedule of a point.

const byId = id => document.getElementById(id);
const [plot, ring, across, up, holder] = ["plot", "ring", "across", "up", "chosen"].map(byId);
const circles = [...plot.querySelectorAll(".point")];
const rows = [...byId("points").tBodies[0].rows];
// In a frame, a link such as #late-jobs would otherwise lead to this page.
const page = JSON.parse(byId("shared").textContent).page.replace("<head>", "<head><base href='about:srcdoc'>");
const placeOf = point => [+circles[point].getAttribute("cx"), +circles[point].getAttribute("cy")];
let shown = -1;
const axes = [across.selectedIndex, up.selectedIndex];

function drawPlot() {
  plot.querySelectorAll("[data-across], [data-up]").forEach(axis =>
    (axis.style.display = axis.dataset.across === `${axes[0]}` || axis.dataset.up === `${axes[1]}` ? "" : "none"));
  for (const circle of circles) {
    circle.setAttribute("cx", circle.dataset.x.split(" ")[axes[0]]);
    circle.setAttribute("cy", circle.dataset.y.split(" ")[axes[1]]);
  }
}

function drawRing() {
  ["cx", "cy"].forEach(name => ring.setAttribute(name, circles[shown].getAttribute(name)));
}

/** Choosing the criterion of the other axis swaps the two. */
function chooseAxis(which, criterion) {
  if (axes[1 - which] === criterion) {
    axes[1 - which] = axes[which];
  }
  axes[which] = criterion;
  [across.selectedIndex, up.selectedIndex] = axes;
  drawPlot();
  drawRing();
}

/** A new frame for each point, since a frame that loads again adds to the browser's history. */
function showSchedule(point) {
  const chart = byId(`point-${point}`);
  byId("no-chart").hidden = chart !== null;
  if (!chart) {
    byId("no-chart").textContent = byId("no-chart").dataset.text.replace("#", point + 1);
    holder.replaceChildren();
    return;
  }
  const slots = JSON.parse(chart.textContent);
  const frame = document.createElement("iframe");
  frame.title = holder.dataset.title.replace("#", point + 1);
  frame.srcdoc = page.replace(/\{\{(\w+)}}/g, (_, name) => slots[name]);
  frame.addEventListener("load", () => {
    const body = frame.contentDocument.body;
    new frame.contentWindow.ResizeObserver(() => frame.isConnected && (holder.style.height = `${body.offsetHeight + 1}px`)).observe(body);
  });
  holder.replaceChildren(frame);
}

function show(point) {
  if (point === shown) {
    return;
  }
  rows[shown]?.classList.remove("chosen");
  shown = point;
  rows[point].classList.add("chosen");
  rows[point].querySelector("input").checked = true;
  drawRing();
  showSchedule(point);
}

function showFromPlot(point) {
  show(point);
  const list = byId("points").parentElement;
  list.scrollTop = rows[point].offsetTop - list.clientHeight / 2;
}

// Points that differ only in other criteria share a place, and each click there goes on to the next.
circles.forEach((circle, clicked) => circle.addEventListener("click", () => {
  const here = [...circles.keys()].filter(point => `${placeOf(point)}` === `${placeOf(clicked)}`);
  showFromPlot(here[(here.indexOf(shown) + 1) % here.length]);
}));
plot.addEventListener("keydown", event => {
  const [axis, step] = {ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [1, -1], ArrowDown: [1, 1]}[event.key] ?? [];
  if (step) {
    event.preventDefault();
    const order = [...circles.keys()].sort((one, other) => placeOf(one)[axis] - placeOf(other)[axis]);
    showFromPlot(order[order.indexOf(shown) + step] ?? shown);
  }
});
rows.forEach((row, point) => {
  circles[point].classList.toggle("bare", row.classList.contains("bare"));
  row.addEventListener("change", () => show(point));
  row.addEventListener("click", () => {
    show(point);
    row.querySelector("input").focus({preventScroll: true});
  });
});
[across, up].forEach((select, which) => select.addEventListener("change", () => chooseAxis(which, select.selectedIndex)));

drawPlot();
showFromPlot(rows.findIndex(row => !row.classList.contains("bare")));
