// Draws one plan. The routes have one canvas and the highlights another, so that a hover redraws little.

/** How far from a visit or a leg a pointer still means it, in pixels. */
const REACH = 12;

/** The nodes of a route in order, with its depots. */
const nodesOf = (instance, route) =>
  [route.start, ...route.stops.map((stop) => instance.visits[stop].node), route.end].filter(isPresent);

function distanceToLeg([x, y], [fromX, fromY], [toX, toY]) {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const along = clamp(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((x - fromX - along * dx) ** 2 + (y - fromY - along * dy) ** 2);
}

function strokeThrough(context, points) {
  context.beginPath();
  points.forEach(([x, y]) => context.lineTo(x, y));
  context.stroke();
}

/** Routes that lie in the same direction from the middle get colours that differ. */
function colorsOf(instance, routes) {
  const { x, y } = instance.layout;
  const bearings = routes.map((route) => {
    const middle = instance.visits[route.stops[route.stops.length >> 1]].node;
    return Math.atan2(y[middle] - y[route.start], x[middle] - x[route.start]);
  });
  const colors = [];
  [...routes.keys()].sort((a, b) => bearings[a] - bearings[b]).forEach((route, rank) => (colors[route] = routeColor(rank)));
  return colors;
}

/** The room that a visit has on average, in pixels: it sets how heavily a map is drawn. */
const spacingOf = (instance, camera, view) =>
  (camera.zoom * Math.min(view.clientWidth, view.clientHeight)) / Math.sqrt(instance.visits.length + 1);

const dotRadius = (spacing) => clamp(spacing / 9, 0.7, 3.5);

/**
 * What stands out on a map: the selected route and the hovered ones by index, the visits that are selected on another
 * map, and the visit under the pointer.
 */
const NO_EMPHASIS = { selected: null, hovered: [], visits: [], pointed: null };

class RouteMap {
  #routes = html("canvas");
  #highlights = html("canvas");
  #scale = html("div", { class: "scale" });
  #onScreen = [];
  #projection = null;
  #emphasis = NO_EMPHASIS;
  showsTransfers = false;

  constructor(instance, camera, label) {
    this.instance = instance;
    this.camera = camera;
    this.view = html("div",
      { class: "map", tabindex: 0, role: "application", "aria-label": label, "aria-describedby": "map-help" },
      this.#routes, this.#highlights, this.#scale);
    camera.onChange(() => this.draw());
    onResize(this.view, () => this.draw());
  }

  show(plan) {
    this.plan = plan;
    this.colors = colorsOf(this.instance, plan.routes);
    this.paths = plan.routes.map((route) => nodesOf(this.instance, route));
    this.routeOfVisit = new Int32Array(this.instance.visits.length).fill(-1);
    plan.routes.forEach((route, index) => route.stops.forEach((stop) => (this.routeOfVisit[stop] = index)));
    this.leftOut = [...this.routeOfVisit.keys()].filter((visit) => this.routeOfVisit[visit] < 0);
    this.#emphasis = NO_EMPHASIS;
    this.draw();
  }

  emphasize(emphasis) {
    this.#emphasis = emphasis;
    this.view.classList.toggle("faded", emphasis.selected !== null || emphasis.visits.length > 0);
    if (this.#projection) this.#drawHighlights();
  }

  draw() {
    if (this.view.clientWidth === 0) return;
    this.#projection = this.camera.projection(this.view);
    this.#onScreen = this.instance.layout.x.map((_, node) => this.#projection.node(node));
    showScale(this.#scale, this.instance, this.camera.scale(this.view));
    const context = freshContext(this.#routes);
    const spacing = spacingOf(this.instance, this.camera, this.view);
    // Browsers draw a line of at most one device pixel many times faster than a wider one.
    const width = spacing < 15 ? 1 / context.getTransform().a : Math.min(2, spacing / 14);
    const depotOpacity = clamp(1.3 / Math.sqrt(this.paths.length), 0.1, 0.7);
    this.paths.forEach((_, route) => this.#drawRoute(context, route, width, dotRadius(spacing), depotOpacity));
    const size = clamp(spacing / 18, 0.55, 1);
    const [skipped, unassigned] = [true, false].map((optional) =>
      this.leftOut.filter((visit) => this.instance.visits[visit].optional === optional));
    if (this.showsTransfers) {
      drawMarkers(context, "transfer", this.plan.transfers.points.map(({ x, y }) => this.#projection.point(x, y)), 0.8 * size);
    }
    drawMarkers(context, "skipped", this.#pointsOf(skipped), size);
    drawMarkers(context, "late", this.#pointsOf(this.plan.routes.flatMap((route) => route.late)), size);
    drawMarkers(context, "unassigned", this.#pointsOf(unassigned), size);
    this.#drawHighlights();
  }

  #pointsOf(visits) {
    return visits.map((visit) => this.#onScreen[this.instance.visits[visit].node]);
  }

  /** The legs from and to the depot are fainter: there they would hide everything else. */
  #drawRoute(context, index, width, radius, depotOpacity) {
    const route = this.plan.routes[index];
    const stops = this.#pointsOf(route.stops);
    context.strokeStyle = context.fillStyle = this.colors[index];
    context.lineWidth = width;
    context.globalAlpha = depotOpacity;
    strokeThrough(context, [this.#onScreen[route.start], stops[0]]);
    if (route.end !== null) strokeThrough(context, [stops.at(-1), this.#onScreen[route.end]]);
    context.globalAlpha = 0.85;
    strokeThrough(context, stops);
    context.globalAlpha = 1;
    drawDots(context, stops, radius);
  }

  #drawHighlights() {
    const context = freshContext(this.#highlights);
    const { selected, hovered, pointed } = this.#emphasis;
    for (const index of [...hovered, selected].filter(isPresent)) {
      context.strokeStyle = cssColor("surface");
      context.lineWidth = 7;
      strokeThrough(context, this.paths[index].map((node) => this.#onScreen[node]));
      this.#drawRoute(context, index, 3, 4, 0.6);
      drawMarkers(context, "late", this.#pointsOf(this.plan.routes[index].late), 1.2);
    }
    context.fillStyle = cssColor("ink");
    drawDots(context, this.#pointsOf(this.#emphasis.visits), 5);
    for (const visit of this.#emphasis.visits) {
      context.fillStyle = this.colors[this.routeOfVisit[visit]] ?? cssColor("surface");
      drawDots(context, this.#pointsOf([visit]), 3.5);
    }
    drawMarkers(context, "depot", this.instance.depots.map((node) => this.#onScreen[node]));
    const stops = this.plan.routes[selected]?.stops ?? [];
    this.#drawPairs(context, stops, pointed);
    if (selected !== null) this.#label(context, selected);
  }

  /** Every pair of the selected stops. The pair under the pointer is drawn heavily, and the others then step back. */
  #drawPairs(context, stops, pointed) {
    const { visits } = this.instance;
    const pickupOf = (visit) => (visits[visit].pickup ? visit : visits[visit].partner);
    const ends = (pickup) => this.#pointsOf([pickup, visits[pickup].partner]);
    const heavy = pointed === null ? null : pickupOf(pointed);
    for (const pickup of new Set(stops.map(pickupOf).filter(isPresent))) {
      if (pickup !== heavy) drawPairLink(context, ...ends(pickup), 1.2, heavy === null ? 0.6 : 0.15);
    }
    if (heavy !== null) drawPairLink(context, ...ends(heavy), 2.5, 1);
  }

  #label(context, index) {
    const route = this.plan.routes[index];
    const path = this.paths[index].map((node) => this.#onScreen[node]);
    const stops = route.stops.map((visit, position) =>
      ({ visit: this.instance.visits[visit], position, point: path[position + 1], late: route.late.includes(visit) }));
    const labels = new RouteLabels(context, this.view, this.colors[index]);
    labels.keepClear(this.#scale.offsetLeft, this.#scale.offsetTop, this.#scale.offsetWidth, this.#scale.offsetHeight);
    labels.draw(path, stops);
  }

  /** What lies under a point: a transfer point, else a visit, else a leg. The route is an index, or -1. */
  pick(point) {
    const nearest = (items, distance, reach) => {
      let best = null;
      for (const item of items) {
        const own = distance(item);
        if (own < reach) [best, reach] = [item, own];
      }
      return best;
    };
    const away = (to) => distanceToLeg(point, to, to);
    const transfers = this.showsTransfers ? this.plan.transfers.points : [];
    const transfer = nearest(transfers, ({ x, y }) => away(this.#projection.point(x, y)), REACH / 2);
    if (transfer) return { route: transfer.first, visit: null, transfer };
    const { visits } = this.instance;
    const visit = nearest(visits.keys(), (index) => away(this.#onScreen[visits[index].node]), REACH);
    if (visit !== null) return { route: this.routeOfVisit[visit], visit };
    const toPath = (path) => path.slice(1).reduce((least, node, leg) =>
      Math.min(least, distanceToLeg(point, this.#onScreen[path[leg]], this.#onScreen[node])), Infinity);
    return { route: nearest(this.paths.keys(), (index) => toPath(this.paths[index]), REACH) ?? -1, visit: null };
  }
}
