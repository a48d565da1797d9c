// What a vehicle has on board along its route: one step when it sets off, and one after each stop.

const MOST_STOP_NUMBERS = innerWidth < 700 ? 10 : 40;

function loadChart(name, { onBoard, capacity }) {
  const peak = highest(onBoard);
  const top = Math.max(peak, capacity ?? 0) || 1;
  const steps = onBoard.length;
  const y = (load) => (100 * (1 - load / top)).toFixed(2);
  const isOver = (load) => capacity !== null && load > capacity;
  const excess = onBoard.map((load, i) => (isOver(load) ? `M${i} ${y(capacity)}V${y(load)}h1V${y(capacity)}z` : "")).join("");
  const fullest = onBoard.indexOf(peak);
  const summary = `at most ${number(peak)}, ${fullest === 0 ? "on setting off" : `after stop ${fullest}`}`;
  const every = roundStep(Math.max(1, steps / MOST_STOP_NUMBERS));
  return html("figure", { class: "load-chart" },
    html("figcaption", {},
      html("span", {}, html("b", {}, `${name} on board: `), html("span", { class: isOver(peak) && "fault" }, summary)),
      capacity !== null && html("small", {}, sample("capacity", "M0 7H22"), ` Capacity ${number(capacity)}`)),
    svg("svg", { viewBox: `0 0 ${steps} 100`, preserveAspectRatio: "none", "aria-hidden": "true" },
      svg("path", { class: "on-board", d: `M0 100${onBoard.map((load, i) => `V${y(load)}H${i + 1}`).join("")}V100z` }),
      svg("path", { class: "excess", d: excess }),
      capacity !== null && svg("path", { class: "capacity", d: `M0 ${y(capacity)}H${steps}` })),
    html("div", { class: "axis", "aria-hidden": "true" },
      html("span", { class: "at-edge" }, "Stop"),
      ticks(1, steps - 1, every).filter((stop) => stop / steps > 40 / Math.min(innerWidth, 1200)).map((stop) =>
        html("span", { style: `left: ${(100 * stop) / steps}%` }, stop))));
}
