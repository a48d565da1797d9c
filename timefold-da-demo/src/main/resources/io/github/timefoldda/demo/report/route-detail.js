// One route in full: its figures, its load, and its stops with their goods and times.

const STOPS_PER_PAGE = 40;

const isFaulty = (route) => route.late.length + route.faults.length > 0;

function routeFigures(instance, route) {
  const waiting = scheduleOf(instance, route).reduce((sum, stop) => sum + stop.start - stop.arrival, 0);
  return figures([
    ["Stops", number(route.stops.length)],
    ...lengthFigures(instance, route.distance),
    ...route.loads.map((load, dimension) => [`${loadName(instance, dimension, route.loads.length)}, at most`, peakText(load)]),
    ...(instance.timed
      ? [["Waiting", span(instance, waiting)], ["Sets off", moment(instance, route.departure)], ["Ends", moment(instance, route.finish)]]
      : []),
  ]);
}

function routeFaults(route) {
  const faults = joined([route.late.length > 0 && `is late at ${counted(route.late.length, "stop")}`, ...route.faults]);
  return faults !== "" && html("p", { class: "fault" }, `✕ This route ${faults}.`);
}

function pairText(instance, route, { visit }) {
  if (visit.partner === null) return null;
  const position = route.stops.indexOf(visit.partner);
  const partner = visitName(instance.visits[visit.partner]);
  const how = visit.pickup ? "Pickup for" : "Delivery from";
  return position < 0
    ? html("span", { class: !visit.optional && "fault" }, `${how} ${partner}, not on this route`)
    : [`${how} stop ${position + 1} `, html("small", {}, partner)];
}

function arrivalText(instance, stop) {
  const late = stop.late && html("span", { class: "fault" }, " ", markerIcon("late"), ` ${span(instance, stop.arrival - stop.visit.closes)} late`);
  return [moment(instance, stop.arrival), late];
}

function onBoardText(route, step) {
  const isOver = route.loads.some(({ onBoard, capacity }) => capacity !== null && onBoard[step] > capacity);
  return html("span", { class: isOver && "fault" }, isOver && "✕ ", amountsText(route.loads.map((load) => load.onBoard[step])));
}

/** The columns that say something on this route. Each has a text for a stop, and maybe for the start and the end. */
function stopColumns(instance, route, stops) {
  const any = (amounts) => amounts.some((amount) => amount > 0);
  const goods = (title, field) => stops.some(({ visit }) => any(visit[field]))
    && { title, stop: ({ visit }) => any(visit[field]) && amountsText(visit[field]) };
  const windows = stops.map(({ visit }) => visit.window);
  const toFinish = windows.some(({ to }) => to !== null) && windows.every(({ to, boundsEnd }) => to === null || boundsEnd);
  const hours = ({ visit }) => [windowText(instance, visit), !toFinish && visit.window.to !== null && visit.window.boundsEnd && " (to finish)"];
  return [
    stops.some(({ visit }) => visit.partner !== null)
      && { title: "Pair", className: "pair", speaks: true, stop: (stop) => pairText(instance, route, stop) },
    { title: "Drive", stop: (stop) => legText(instance, route.legs[stop.position]), end: legText(instance, route.legs.at(-1)) },
    goods("Unloads", "demand"),
    goods("Loads", "collected"),
    route.loads.length > 0 && { title: "On board", start: onBoardText(route, 0), stop: (stop) => onBoardText(route, stop.position + 1) },
    windows.some(({ from, to }) => from !== null || to !== null)
      && { title: `Window (to ${toFinish ? "finish" : "start"})`, className: "hours", stop: hours },
    instance.timed && { title: "Arrives", stop: (stop) => arrivalText(instance, stop), end: moment(instance, route.finish) },
    stops.some((stop) => stop.start > stop.arrival)
      && { title: "Waits", stop: (stop) => stop.start > stop.arrival && span(instance, stop.start - stop.arrival) },
    instance.timed && { title: "Leaves", start: moment(instance, route.departure), stop: (stop) => moment(instance, stop.end) },
  ].filter(isPresent);
}

function stopsTable(instance, route, stops, [first, end], onPoint, withStrips = true) {
  const columns = stopColumns(instance, route, stops);
  const axis = withStrips && instance.timed && timeAxis(instance, [route]);
  const cells = (text) => columns.map((column) =>
    html("td", { class: column.className, "data-label": !column.speaks && column.title }, text(column)));
  const terminal = (name, field) => html("tr", { class: "terminal" },
    html("th", { scope: "row" }, html("span", { class: "order" }, markerIcon("depot")), name), cells((column) => column[field]), axis && cell(null, "time"));
  const rows = new Map();
  function point(stop) {
    rows.forEach((row, index) => row.classList.toggle("linked", index === stop?.index || index === stop?.visit.partner));
    onPoint(stop?.index ?? null);
  }
  for (const stop of stops.slice(first, end)) {
    const [enter, leave] = [() => point(stop), () => point(null)];
    const link = stop.visit.partner === null ? {} : { tabindex: 0, onpointerenter: enter, onpointerleave: leave, onfocus: enter, onblur: leave };
    rows.set(stop.index, html("tr", { class: "stop", ...link },
      html("th", { scope: "row", title: stop.visit.name }, html("small", { class: "order" }, stop.position + 1), visitName(stop.visit),
        stop.visit.origin && html("small", { class: "origin" }, originText(stop.visit))),
      cells((column) => column.stop(stop)),
      axis && cell(strip(axis, [stop]), "time")));
  }
  const head = html("tr", {},
    columnHead("Stop"), columns.map((column) => columnHead(column.title, column.className)), axis && cell(axis.labels(), "time"));
  return table("Stops", head,
    [first === 0 && terminal("Start", "start"), [...rows.values()], end === stops.length && route.end !== null && terminal("End", "end")],
    axis ? "stops" : "stops untimed");
}

/** `onPoint` hears of the paired visit that the user is on, or null. */
function routeDetail(instance, route, color, onPoint = () => {}) {
  const stops = scheduleOf(instance, route);
  return html("div", { style: `--route: ${color}` },
    html("div", { class: "route-figures" },
      routeFigures(instance, route),
      routeFaults(route),
      route.loads.map((load, dimension) => loadChart(loadName(instance, dimension, route.loads.length), load)),
      instance.timed && timelineLegend(color)),
    paged(stops.length, STOPS_PER_PAGE, "Stops", (...range) => stopsTable(instance, route, stops, range, onPoint)));
}
