// The words around the maps: what the pointer is on, the legend, transfer points, and visits that are left out.

const MOST_NAMES = 12;
const TRANSFER_MEANING = "two vehicles pass close to each other at about the same time, and could hand goods over";

/** The plug-in's reasons. One that is missing here goes unsaid. */
const REASONS = {
  NO_ALLOWED_VEHICLE: "no vehicle may serve it",
  CAPACITY: "too much for any vehicle",
  UNREACHABLE: "no road leads there",
  TIME_WINDOW: "no vehicle can make it in time",
  RIDE_TIME: "the ride would take too long",
  ROUTE_LIMIT: "beyond the limits of every vehicle",
  FLEET_FULL: "no room left in the fleet",
};

function visitTip(instance, route, index) {
  const visit = instance.visits[index];
  const position = route?.stops.indexOf(index);
  const state = route
    ? [`stop ${position + 1}`, instance.timed && `arrives ${moment(instance, route.arrivals[position])}`, route.late.includes(index) && "late"]
    : [MARKERS[visit.optional ? "skipped" : "unassigned"].label.toLowerCase()];
  return html("p", {}, html("b", {}, visitName(visit)), " · ", joined([
    joined(state),
    instance.timed && `window ${windowText(instance, visit)}`,
    visit.partner !== null && `${visit.pickup ? "pickup for" : "delivery from"} ${visitName(instance.visits[visit.partner])}`,
  ], " · "));
}

function tipFor(instance, plan, { route: index, visit, transfer }) {
  const route = plan.routes[index];
  if (transfer) {
    const when = instance.timed ? `, at ${moment(instance, transfer.time)}` : "";
    return [
      html("h3", {}, "Transfer point"),
      html("p", {}, `${vehicleName(route)} and ${vehicleName(plan.routes[transfer.second])}${when}. Here ${TRANSFER_MEANING}.`),
    ];
  }
  return [
    route && [html("h3", {}, vehicleName(route)), routeFigures(instance, route), routeFaults(route)],
    visit !== null && visitTip(instance, route, visit),
  ];
}

function transferText(instance, { count, points, distance, time, crossingsWithin, crossingsBetween }) {
  const shown = count > points.length ? ` (the closest ${number(points.length)} shown)` : "";
  const near = drivenText(instance, distance) ?? lengthText(instance, distance);
  return `${counted(count, "transfer point")}${shown}. At such a point ${TRANSFER_MEANING}; this plan does not. `
    + `Close means ${near} in distance and ${span(instance, time)} in time. `
    + `Routes cross each other ${counted(crossingsBetween, "time")}, and themselves ${counted(crossingsWithin, "time")}.`;
}

function leftOutText(instance, arm, visits) {
  const more = visits.length - MOST_NAMES;
  const names = visits.slice(0, MOST_NAMES).map((visit) => {
    const reason = REASONS[arm.reasons[visit]];
    return visitName(instance.visits[visit]) + (reason ? ` (${reason})` : "");
  });
  const why = arm.interrupted ? "Not yet placed when it was stopped" : arm.outOfTime ? "Not yet placed when time ran out" : "Left out";
  return [markerIcon("unassigned"), `${why}: ${names.join(", ")}${more > 0 ? ` and ${number(more)} more` : ""}.`];
}

/** It lists only what the maps show. */
function mapLegend(instance, plans, showsTransfers) {
  const kinds = [
    "depot",
    plans.some((plan) => plan.late > 0) && "late",
    plans.some((plan) => plan.unassignedRequired > 0) && "unassigned",
    plans.some((plan) => plan.unassigned > plan.unassignedRequired) && "skipped",
    showsTransfers && "transfer",
  ];
  const repeats = plans.some((plan) => plan.routes.length > ROUTE_COLORS.length);
  return [
    html("li", {}, routeSample(routeColor(0)), `One vehicle's route${repeats ? " (colours repeat)" : ""}`),
    kinds.filter(isPresent).map((kind) => html("li", {}, markerIcon(kind), MARKERS[kind].label)),
    instance.visits.some((visit) => visit.pickup) && [
      html("li", {}, sample("pickup-sample", "M5 1h12v12H5z"), "Pickup, on a selected route"),
      html("li", {}, sample("pair-link", "M1 11Q11 0 21 11"), "From a pickup to its delivery"),
    ],
    plans.length > 1 && html("li", {}, sample("elsewhere", "M7 7a4 4 0 1 0 8 0a4 4 0 1 0-8 0z"), "A selected stop, in another plan"),
    instance.layout.estimated && html("li", {}, "Positions are estimated from the distances."),
  ];
}
