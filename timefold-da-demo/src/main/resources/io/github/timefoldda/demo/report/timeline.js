// Draws time: a strip per vehicle, and a strip per stop in the details of a route.

const VEHICLES_PER_PAGE = 12;
const STRIP_WIDTH = 1000;
const CLOCK_STEPS = [60, 300, 900, 1800, 3600, 7200, 10800, 21600, 43200];

/** Each stop of a route, with when the vehicle set off for it, arrived, started and left. */
function scheduleOf(instance, route) {
  let left = route.departure;
  return route.stops.map((index, position) => {
    const visit = instance.visits[index];
    const [setOff, arrival] = [left, route.arrivals[position]];
    const start = Math.max(arrival, visit.opens);
    left = start + visit.service;
    return { visit, setOff, arrival, start, end: left, late: route.late.includes(index) };
  });
}

/** A time axis that holds some routes. */
function timeAxis(instance, routes) {
  const from = routes.reduce((least, route) => Math.min(least, route.departure), Infinity);
  const to = routes.reduce((most, route) => Math.max(most, route.finish), from + 1e-6);
  const least = (to - from) / (innerWidth < 700 ? 4 : 8);
  const clockStep = CLOCK_STEPS.find((step) => step >= least) ?? SECONDS_PER_DAY * roundStep(least / SECONDS_PER_DAY);
  const marks = ticks(from, to, instance.clock ? clockStep : roundStep(least));
  const share = (time) => clamp((time - from) / (to - from), 0, 1);
  const left = (time) => `left: ${100 * share(time)}%`;
  return {
    to,
    marks,
    left,
    x: (time) => (STRIP_WIDTH * share(time)).toFixed(2),
    labels: () => html("div", { class: "axis", "aria-hidden": "true" },
      marks.filter((time) => share(time) < 0.97).map((time) =>
        html("span", { style: left(time), class: share(time) < 0.02 && "at-edge" }, moment(instance, time)))),
  };
}

/**
 * Draws stops, and the drive that follows them until a finish. A single stop stands inside its window. The windows of
 * several form a staircase below them.
 */
function strip(axis, stops, finish) {
  const { x } = axis;
  const isRoute = finish !== undefined;
  const [height, middle] = isRoute ? [40, 12] : [24, 12];
  const line = (from, to) => (to > from ? `M${x(from)} ${middle}H${x(to)}` : "");
  const box = (from, to, top, size) => `M${x(from)} ${top}H${x(to)}v${size}H${x(from)}z`;
  const stair = 15 / stops.length;
  const windowBox = ({ visit }, i) => visit.closes === null && visit.opens <= 0 ? ""
    : box(visit.opens, visit.closes ?? axis.to, ...(isRoute ? [22 + i * stair, stair] : [2, 20]));
  const layer = (name, shape, extra = "") => svg("path", { class: name, d: stops.map(shape).join("") + extra });
  return html("div", { class: "strip", "aria-hidden": "true" },
    svg("svg", { viewBox: `0 0 ${STRIP_WIDTH} ${height}`, height, preserveAspectRatio: "none" },
      svg("path", { class: "grid", d: axis.marks.map((time) => `M${x(time)} 0v${height}`).join("") }),
      layer(isRoute ? "window stairs" : "window", windowBox),
      layer("driving", (stop) => line(stop.setOff, stop.arrival), isRoute ? line(stops.at(-1).end, finish) : ""),
      layer("waiting", (stop) => line(stop.arrival, stop.start)),
      layer("service", (stop) => box(stop.start, stop.end, middle - 6, 12))),
    stops.filter((stop) => stop.late).map((stop) => html("span", { style: axis.left(stop.arrival) }, markerIcon("late"))));
}

function timelineLegend() {
  const sample = (name, d) => svg("svg", { class: "sample", viewBox: "0 0 22 14" }, svg("path", { class: name, d }));
  return html("ul", { class: "legend" },
    html("li", {}, sample("driving", "M0 7H22"), "Driving"),
    html("li", {}, sample("waiting", "M0 7H22"), "Waiting"),
    html("li", {}, sample("service", "M6 1h10v12H6z"), "Service"),
    html("li", {}, sample("window", "M0 1h22v12H0z"), "Window"),
    html("li", {}, markerIcon("late"), "Late"));
}

function vehicleRow(instance, route, axis) {
  const detail = html("div", { class: "opened" });
  const times = `${moment(instance, route.departure)} to ${moment(instance, route.finish)}`;
  const isFaulty = route.late.length > 0 || route.faults.length > 0;
  return html("details", { ontoggle: (event) => fill(detail, event.target.open && routeDetail(instance, route)) },
    html("summary", { class: "vehicle-row" },
      html("span", { class: "vehicle" },
        html("b", {}, route.vehicle),
        html("small", { class: isFaulty && "fault" }, counted(route.stops.length, "stop"), isFaulty && " ✕"),
        html("span", { class: "unseen" }, times)),
      strip(axis, scheduleOf(instance, route), route.finish)),
    detail);
}

function renderTimeline(instance) {
  function show(arm) {
    const { routes } = arm.best;
    if (routes.length === 0) return fill(byId("timeline-rows"), html("p", { class: "note" }, "No vehicle leaves its depot."));
    const axis = timeAxis(instance, routes);
    return fill(byId("timeline-rows"),
      html("div", { class: "card-head" }, timelineLegend(), html("p", { class: "hint" }, "Open a vehicle for its stops.")),
      html("div", { class: "vehicle-row" }, html("small", {}, "Vehicle"), axis.labels()),
      paged(routes.length, VEHICLES_PER_PAGE, "Vehicles", (first, end) =>
        routes.slice(first, end).map((route) => vehicleRow(instance, route, axis))));
  }
  const first = armOf(instance, "da") ?? instance.arms[0];
  const choices = instance.arms.map((arm) => [arm, armName(arm, shortName(arm))]);
  fill(byId("timeline-tools"), segmented("Arm of the timeline", choices, first, show));
  show(first);
}
