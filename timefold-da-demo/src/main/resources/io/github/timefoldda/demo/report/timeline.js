// Draws time: a strip per vehicle, and a strip per stop in the details of a route.

const VEHICLES_PER_PAGE = 12;
const STRIP_WIDTH = 1000;

/** Each stop of a route, with when the vehicle set off for it, arrived, started and left. */
function scheduleOf(instance, route) {
  let left = route.departure;
  return route.stops.map((index, position) => {
    const visit = instance.visits[index];
    const [setOff, arrival] = [left, route.arrivals[position]];
    const start = Math.max(arrival, visit.opens);
    left = start + visit.service;
    return { index, visit, position, setOff, arrival, start, end: left, late: route.late.includes(index) };
  });
}

/** A time axis that holds some routes. */
function timeAxis(instance, routes) {
  const from = routes.reduce((least, route) => Math.min(least, route.departure), Infinity);
  const to = routes.reduce((most, route) => Math.max(most, route.finish), from + 1e-6);
  const least = (to - from) / (innerWidth < 700 || routes.length === 1 ? 4 : 8) * (to > SECONDS_PER_DAY ? 1.5 : 1);
  const marks = ticks(from, to, instance.measures.clock ? clockStep(least) : roundStep(least));
  const share = (time) => clamp((time - from) / (to - from), 0, 1);
  const left = (time) => `left: ${100 * share(time)}%`;
  return {
    marks,
    left,
    x: (time) => (STRIP_WIDTH * share(time)).toFixed(2),
    labels: () => html("div", { class: "axis", "aria-hidden": "true" },
      marks.filter((time) => share(time) < 0.96).map((time) =>
        html("span", { style: left(time), class: share(time) < 0.015 && "at-edge" }, moment(instance, time)))),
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
  const windowBox = ({ visit: { window: { from, to } } }, i) => from === null && to === null ? ""
    : box(from ?? -Infinity, to ?? Infinity, ...(isRoute ? [22 + i * stair, stair] : [2, 20]));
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

function timelineLegend(color) {
  return html("ul", { class: "legend" },
    html("li", {}, sample("driving", "M0 7H22"), "Driving"),
    html("li", {}, sample("waiting", "M0 7H22"), "Waiting"),
    html("li", {}, sample("service", "M6 1h10v12H6z", color && `color: ${color}`), color ? "At a stop" : "At a stop, in the route's colour"),
    html("li", {}, sample("window", "M0 1h22v12H0z"), "Time window"),
    html("li", {}, markerIcon("late"), "Late"));
}

function vehicleRow(instance, route, color, axis) {
  const detail = html("div", { class: "opened" });
  const times = `${moment(instance, route.departure)} to ${moment(instance, route.finish)}`;
  const ontoggle = (event) => fill(detail, event.target.open && routeDetail(instance, route, color));
  return html("details", { ontoggle, style: `--route: ${color}` },
    html("summary", { class: "vehicle-row" },
      html("span", { class: "vehicle" },
        html("b", { title: route.vehicle }, vehicleName(route)),
        html("small", { class: isFaulty(route) && "fault" }, counted(route.stops.length, "stop"), isFaulty(route) && " ✕",
          html("span", { class: "if-wide" }, ` · ${drivenText(instance, route.distance) ?? lengthText(instance, route.distance)}`)),
        html("span", { class: "unseen" }, times)),
      strip(axis, scheduleOf(instance, route), route.finish)),
    detail);
}

function renderTimeline(instance) {
  function show(arm) {
    const { routes } = arm.best;
    printedPlan = { instance, arm };
    if (routes.length === 0) return fill(byId("timeline-rows"), html("p", { class: "note" }, "No vehicle leaves its depot."));
    const axis = timeAxis(instance, routes);
    const colors = colorsOf(instance, routes);
    const unit = instance.timed ? "Times are in the file's own units. " : "The file sets no times, so a line is as long as its route. ";
    return fill(byId("timeline-rows"),
      html("div", { class: "card-head" },
        instance.timed && timelineLegend(),
        html("p", { class: "hint" }, !instance.measures.clock && unit, "Open a vehicle for its stops.")),
      html("div", { class: "vehicle-row" }, html("small", {}, "Vehicle"), axis.labels()),
      paged(routes.length, VEHICLES_PER_PAGE, "Vehicles", (first, end) =>
        routes.slice(first, end).map((route, i) => vehicleRow(instance, route, colors[first + i], axis))));
  }
  const first = armOf(instance, "da") ?? instance.arms[0];
  const choices = instance.arms.map((arm) => [arm, armName(arm, shortName(arm))]);
  fill(byId("timeline-tools"), segmented("Method whose vehicles are shown", choices, first, show));
  show(first);
}
