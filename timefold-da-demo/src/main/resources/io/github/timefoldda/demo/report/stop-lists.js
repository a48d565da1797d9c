// Every vehicle's stops, for paper. They are only made when the page is printed, since a large plan has many.

let printedPlan = null;

function stopList(instance, route) {
  const stops = scheduleOf(instance, route);
  return html("article", {},
    html("h3", {}, vehicleName(route)),
    routeFigures(instance, route),
    routeFaults(route),
    stopsTable(instance, route, stops, [0, stops.length], () => {}, false));
}

function renderStopLists() {
  const { instance, arm } = printedPlan;
  const served = new Set(arm.best.routes.flatMap((route) => route.stops));
  const leftOut = instance.visits.filter((_, index) => !served.has(index));
  fill(byId("stop-lists"),
    html("h2", {}, `Stops of the final plan: ${ARMS[arm.id].label}`),
    arm.best.routes.map((route) => stopList(instance, route)),
    leftOut.length > 0 && html("article", {},
      html("h3", {}, "Not served"),
      leftOut.map((visit) => html("p", {}, visitName(visit), " ", html("small", {}, originText(visit))))));
}

addEventListener("beforeprint", renderStopLists);
matchMedia("print").addEventListener("change", (event) => event.matches && renderStopLists());
