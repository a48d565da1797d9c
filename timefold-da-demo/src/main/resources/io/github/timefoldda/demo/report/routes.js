// The maps side by side: their tools, what the pointer is on, and the selected route.

const FEW_STOPS = 3;

/** One method's map in its card. It reports to the section, which keeps the cards in step. */
class MapCard {
  #title = html("p");
  #note = html("p", { class: "transfer-note", hidden: true });
  #unassigned = html("div", { class: "unassigned-note" });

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
        section.hover(this, [found.route, found.transfer?.second].filter((route) => route >= 0), found.visit);
        if (found.route < 0 && found.visit === null) hideTooltip();
        else showTooltip(event.clientX, event.clientY, tipFor(instance, map.plan, found));
      },
    });
    const leave = () => {
      hideTooltip();
      section.hover(this, [], null);
    };
    map.view.addEventListener("pointerleave", leave);
    camera.onChange(hideTooltip);
    // The chooser's first entry is for no route, so stepping passes through it.
    const step = (by) => select(((this.chooser.selectedIndex + by + this.chooser.length) % this.chooser.length) - 1);
    onKeys(map.view, { n: () => step(1), p: () => step(-1), Escape: () => select(-1) });
  }

  show(plan) {
    this.map.show(plan);
    fill(this.#title, `${counted(plan.routes.length, "route")} · ${fullCostText(this.instance, plan.cost)}`,
      !plan.feasible && html("span", { class: "fault" }, ` · ${faultsOf(plan)}`));
    const missing = this.map.leftOut.filter((visit) => !this.instance.visits[visit].optional);
    fill(this.#unassigned, leftOutText(this.instance, this.arm, missing)).hidden = missing.length === 0;
    fill(this.#note, markerIcon("transfer"), transferText(this.instance, plan.transfers));
    fill(this.chooser, html("option", {}, "All routes"), plan.routes.map((route) =>
      html("option", {}, vehicleName(route), isFaulty(route) && " ✕")));
  }

  showTransfers(shown) {
    this.map.showsTransfers = shown;
    this.#note.hidden = !shown;
    this.map.draw();
  }
}

/** A depot far from its stops would leave them too small to read. */
function nodesToFrame(instance, route) {
  const all = nodesOf(instance, route);
  const stops = route.stops.map((stop) => instance.visits[stop].node);
  const extent = (nodes) =>
    Math.max(...[instance.layout.x, instance.layout.y].map((axis) => boundsOf(nodes.map((node) => axis[node])).size));
  return stops.length > FEW_STOPS && extent(all) > 1.5 * extent(stops) ? stops : all;
}

class RoutesSection {
  #detail = html("div", { id: "route-detail", class: "card", hidden: true });
  #selection = null;
  #hovered = "";

  constructor(instance) {
    this.instance = instance;
    this.camera = new Camera(instance.layout);
    this.cards = instance.arms.map((arm) => new MapCard(instance, arm, this.camera, this));
    const maps = fill(byId("maps"), this.cards.map((card) => card.element), this.#detail);
    maps.dataset.count = this.cards.length;
    maps.style.setProperty("--shape", this.camera.shape);
    fill(byId("route-tools"), this.#tools());
    this.#show("best");
  }

  #tools() {
    const { camera, instance } = this;
    const moments = [["constructed", "First plan"], ["best", "Final plan"]];
    const onchange = (event) => {
      this.cards.forEach((card) => card.showTransfers(event.target.checked));
      this.#explain();
    };
    return [
      instance.arms.some((arm) => arm.constructed) && segmented("Plan shown", moments, "best", (when) => this.#show(when)),
      html("label", { class: "toggle" }, html("input", { type: "checkbox", id: "transfers", onchange }), "Where vehicles meet"),
      html("div", { class: "joined", role: "group", "aria-label": "Zoom" },
        button("−", () => camera.zoomBy(1 / ZOOM_STEP), { "aria-label": "Zoom out" }),
        button("+", () => camera.zoomBy(ZOOM_STEP), { "aria-label": "Zoom in" }),
        button("Fit", () => camera.reset())),
    ];
  }

  #show(when) {
    this.cards.forEach((card) => card.show(card.arm[when] ?? card.arm.best));
    this.#explain();
    this.select(null, -1);
  }

  #explain() {
    const maps = this.cards.map((card) => card.map);
    fill(byId("map-legend"), mapLegend(this.instance, maps.map((map) => map.plan), maps[0].showsTransfers));
  }

  select(card, index) {
    const route = card?.map.plan.routes[index];
    this.#selection = route ? { card, index, route } : null;
    this.cards.forEach((each) => (each.chooser.selectedIndex = each === card ? index + 1 : 0));
    this.camera.frame(route ? nodesToFrame(this.instance, route) : []);
    this.#emphasize(null, [], null);
    this.#detail.hidden = !route;
    announce(route ? `${vehicleName(route)}, ${counted(route.stops.length, "stop")}. Its stops follow the map.` : "");
    if (!route) return;
    const color = card.map.colors[index];
    fill(this.#detail,
      html("div", { class: "card-head" },
        html("h3", {}, routeSample(color), ` ${vehicleName(route)} `, html("small", {}, ARMS[card.arm.id].label)),
        button("Show all routes", () => {
          this.select(null, -1);
          card.map.view.focus();
        })),
      routeDetail(this.instance, route, color, (visit) => this.hover(card, [], visit)));
    // Below the row of its own map, which on a phone is not the last.
    this.cards.findLast((each) => each.element.offsetTop === card.element.offsetTop).element.after(this.#detail);
  }

  hover(card, routes, visit) {
    const hovered = `${card.arm.id} ${routes} ${visit}`;
    if (hovered !== this.#hovered) this.#emphasize(card, routes, visit);
    this.#hovered = hovered;
  }

  #emphasize(hoveredCard, hovered, pointed) {
    const selection = this.#selection;
    for (const card of this.cards) {
      card.map.emphasize({
        ...NO_EMPHASIS,
        ...(card === selection?.card ? { selected: selection.index } : { visits: selection?.route.stops ?? [] }),
        ...(card === hoveredCard && { hovered, pointed }),
      });
    }
  }
}
