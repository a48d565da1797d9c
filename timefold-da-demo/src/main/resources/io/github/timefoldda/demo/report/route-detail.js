// One route in full: its figures, and its stops with their loads and times.

const STOPS_PER_PAGE = 40;

function routeFigures(instance, route) {
  const waiting = scheduleOf(instance, route).reduce((sum, stop) => sum + stop.start - stop.arrival, 0);
  return figures([
    ["Stops", number(route.stops.length)],
    route.loads.length > 0 && ["Load", loadText(route)],
    [instance.clock ? "Driving" : "Distance", span(instance, route.distance)],
    ["Waiting", span(instance, waiting)],
    ["Departs", moment(instance, route.departure)],
    ["Ends", moment(instance, route.finish)],
  ]);
}

function routeFaults(route) {
  const faults = [route.late.length > 0 && `is late at ${counted(route.late.length, "stop")}`, ...route.faults].filter(isPresent);
  return faults.length > 0 && html("p", { class: "fault" }, `✕ This route ${faults.join(", ")}.`);
}

function stopRow(instance, stop, position, axis) {
  const { visit } = stop;
  const waiting = stop.start - stop.arrival;
  return html("tr", {},
    html("th", { scope: "row" }, html("small", {}, position + 1), visit.name),
    cell(visit.demand.map(number).join(", ") || "–"),
    cell(windowText(instance, visit)),
    cell(moment(instance, stop.arrival)),
    stop.late
      ? cell([markerIcon("late"), `${span(instance, stop.arrival - visit.closes)} late`], "fault")
      : cell(waiting > 0 ? span(instance, waiting) : "–"),
    cell(moment(instance, stop.end)),
    cell(strip(axis, [stop]), "time"));
}

function routeDetail(instance, route) {
  const stops = scheduleOf(instance, route);
  const axis = timeAxis(instance, [route]);
  const head = () => html("tr", {},
    ["Visit", "Demand", "Window to start", "Arrives", "Waits", "Leaves"].map((title) => columnHead(title)),
    cell(axis.labels(), "time"));
  return [
    html("div", { class: "route-figures" }, routeFigures(instance, route), routeFaults(route)),
    paged(stops.length, STOPS_PER_PAGE, "Stops", (first, end) =>
      table("Stops", head(), stops.slice(first, end).map((stop, i) => stopRow(instance, stop, first + i, axis)), "stops")),
  ];
}
