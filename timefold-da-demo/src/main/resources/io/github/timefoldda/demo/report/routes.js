// The maps side by side: their tools, what the pointer is on, and the selected route.

const MOST_NAMES = 20;

function visitTip(instance, route, index) {
  const visit = instance.visits[index];
  const position = route?.stops.indexOf(index);
  const state = route
    ? `stop ${position + 1}, arrives ${moment(instance, route.arrivals[position])}${route.late.includes(index) ? ", late" : ""}`
    : MARKERS[visit.optional ? "skipped" : "unassigned"].label.toLowerCase();
  return html("p", {}, html("b", {}, `Visit ${visit.name}`), ` · ${state} · window ${windowText(instance, visit)}`);
}

function tipFor(instance, plan, { route: index, visit, transfer }) {
  const route = plan.routes[index];
  if (transfer) {
    return html("p", {}, html("b", {}, "Transfer point"),
      ` · vehicles ${route.vehicle} and ${plan.routes[transfer.second].vehicle} at ${moment(instance, transfer.time)}`);
  }
  return [
    route && [html("h3", {}, `Vehicle ${route.vehicle}`), routeFigures(instance, route), routeFaults(route)],
    visit !== null && visitTip(instance, route, visit),
  ];
}

function transferText(instance, { count, points, distance, time, crossingsWithin, crossingsBetween }) {
  const shown = count > points.length ? ` (the closest ${number(points.length)} shown)` : "";
  const reach = instance.clock
    ? `${span(instance, distance)} of driving and ${span(instance, time)}`
    : `a distance of ${number(distance)} and a time of ${number(time)}`;
  return `${counted(count, "transfer point")}${shown}: two vehicles within ${reach} of each other. `
    + `Routes cross each other ${counted(crossingsBetween, "time")}, and themselves ${counted(crossingsWithin, "time")}.`;
}

function unassignedText(visits) {
  const more = visits.length - MOST_NAMES;
  const names = visits.slice(0, MOST_NAMES).map((visit) => visit.name).join(", ");
  return [markerIcon("unassigned"), ` Unassigned: ${names}${more > 0 ? ` and ${number(more)} more` : ""}.`];
}

/** One arm's map in its card. It reports to the section, which keeps the cards in step. */
class MapCard {
  #title = html("p");
  #note = html("p", { class: "transfer-note", hidden: true });
  #unassigned = html("p", { class: "unassigned-note" });

  constructor(instance, arm, camera, section) {
    Object.assign(this, { instance, arm });
    const map = (this.map = new RouteMap(instance, camera, `Map of the routes: ${ARMS[arm.id].label}`));
    const select = (route) => section.select(this, route);
    this.chooser = html("select", {
      "aria-label": `Route of ${ARMS[arm.id].label}`,
      onchange: () => select(this.chooser.selectedIndex - 1),
    });
    this.element = html("figure", { class: "card" },
      html("figcaption", { class: "card-head" }, html("div", {}, html("h3", {}, armName(arm)), this.#title), this.chooser),
      map.view, html("div", { class: "map-notes" }, this.#unassigned, this.#note));
    steer(camera, map.view, {
      onClick: (point) => select(map.pick(point).route),
      onHover: (point, event) => {
        const found = map.pick(point);
        section.hover(this, [found.route, found.transfer?.second].filter((route) => route >= 0));
        if (found.route < 0 && found.visit === null) hideTooltip();
        else showTooltip(event.clientX, event.clientY, tipFor(instance, map.plan, found));
      },
    });
    const leave = () => {
      hideTooltip();
      section.hover(this, []);
    };
    map.view.addEventListener("pointerleave", leave);
    camera.onChange(hideTooltip);
    // The chooser's first entry is for no route, so stepping passes through it.
    const step = (by) => select(((this.chooser.selectedIndex + by + this.chooser.length) % this.chooser.length) - 1);
    onKeys(map.view, { n: () => step(1), p: () => step(-1), Escape: () => select(-1) });
  }

  show(plan) {
    this.map.show(plan);
    fill(this.#title, `${counted(plan.routes.length, "route")}, cost ${number(plan.cost)}`,
      !plan.feasible && html("span", { class: "fault" }, ` · ${faultsOf(plan)}`));
    const missing = this.map.leftOut.map((visit) => this.instance.visits[visit]).filter((visit) => !visit.optional);
    fill(this.#unassigned, unassignedText(missing)).hidden = missing.length === 0;
    fill(this.#note, transferText(this.instance, plan.transfers));
    fill(this.chooser, html("option", {}, "All routes"), plan.routes.map((route) =>
      html("option", {}, `Vehicle ${route.vehicle}${route.late.length + route.faults.length > 0 ? " ✕" : ""}`)));
  }

  showTransfers(shown) {
    this.map.showsTransfers = shown;
    this.#note.hidden = !shown;
    this.map.draw();
  }
}

class RoutesSection {
  #selection = null;
  #hovered = "";

  constructor(instance) {
    this.instance = instance;
    this.camera = new Camera(instance.layout);
    this.cards = instance.arms.map((arm) => new MapCard(instance, arm, this.camera, this));
    const maps = fill(byId("maps"), this.cards.map((card) => card.element));
    maps.dataset.count = this.cards.length;
    maps.style.setProperty("--shape", clamp(this.camera.width / (this.camera.height || 1), 1.05, 1.6));
    fill(byId("route-tools"), this.#tools());
    this.#show("best");
  }

  #tools() {
    const { camera, instance } = this;
    const moments = [["constructed", "After construction"], ["best", "At the end"]];
    const onchange = (event) => this.cards.forEach((card) => card.showTransfers(event.target.checked));
    return [
      instance.arms.some((arm) => arm.constructed) && segmented("Plan shown", moments, "best", (when) => this.#show(when)),
      html("label", { class: "toggle" }, html("input", { type: "checkbox", id: "transfers", onchange }), "Transfer points"),
      html("div", { class: "joined", role: "group", "aria-label": "Zoom" },
        button("−", () => camera.zoomBy(1 / ZOOM_STEP), { "aria-label": "Zoom out" }),
        button("+", () => camera.zoomBy(ZOOM_STEP), { "aria-label": "Zoom in" }),
        button("Fit", () => camera.reset())),
    ];
  }

  #show(when) {
    this.cards.forEach((card) => card.show(card.arm[when] ?? card.arm.best));
    const hasOptional = this.instance.visits.some((visit) => visit.optional);
    const kinds = ["depot", "late", "unassigned", hasOptional && "skipped", "transfer"].filter(isPresent);
    fill(byId("map-legend"),
      kinds.map((kind) => html("li", {}, markerIcon(kind), MARKERS[kind].label)),
      this.instance.layout.estimated && html("li", {}, "Positions are estimated from the distances."));
    this.select(null, -1);
  }

  select(card, index) {
    const route = card?.map.plan.routes[index];
    this.#selection = route ? { card, index, route } : null;
    this.cards.forEach((each) => (each.chooser.selectedIndex = each === card ? index + 1 : 0));
    this.#emphasize(null, []);
    byId("route-detail").hidden = !route;
    fill(byId("route-detail"), route && [
      html("div", { class: "card-head" },
        html("h3", {}, armName(card.arm, `${ARMS[card.arm.id].label}, vehicle ${route.vehicle}`)), timelineLegend()),
      routeDetail(this.instance, route),
    ]);
    announce(route ? `Vehicle ${route.vehicle}, ${counted(route.stops.length, "stop")}. Its stops follow the maps.` : "");
  }

  hover(card, routes) {
    const hovered = `${card.arm.id} ${routes}`;
    if (hovered !== this.#hovered) this.#emphasize(card, routes);
    this.#hovered = hovered;
  }

  #emphasize(hoveredCard, hoveredRoutes) {
    const selection = this.#selection;
    for (const card of this.cards) {
      const isOwner = card === selection?.card;
      card.map.emphasize(
        [...(isOwner ? [selection.index] : []), ...(card === hoveredCard ? hoveredRoutes : [])],
        selection && !isOwner ? selection.route.stops : [],
        selection !== null);
    }
  }
}
