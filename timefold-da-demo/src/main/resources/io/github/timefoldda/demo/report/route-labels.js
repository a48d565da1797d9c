// What a selected route says on the map: its direction, the order and names of its stops, and its pairs.

const BADGE_RADIUS = 9;
/** Where a badge goes when its stop is crowded: two rings, the nearer first. */
const BADGE_OFFSETS = [2.4, 4].flatMap((reach) =>
  [0, 1, 2, 3, 4, 5, 6, 7].map((turn) => [Math.sin, Math.cos].map((axis) => reach * BADGE_RADIUS * axis((turn * Math.PI) / 4))));
const NAME_HEIGHT = 15;
const LONGEST_NAME = 24;
/** A shorter leg, in pixels, has no room for an arrow between its badges. */
const SHORTEST_ARROW_LEG = 30;
/** A long leg has an arrow near each end, since its middle may be out of view. */
const ARROW_INSET = 45;
/** How far a pair's link bows, as a share of its length. A straight one would hide behind a leg. */
const LINK_BOW = 0.25;

function drawArrowhead(context, [x, y], angle, size) {
  context.beginPath();
  for (const [turn, reach] of [[0, 1], [2.45, 1], [Math.PI, 0.35], [-2.45, 1]]) {
    context.lineTo(x + size * reach * Math.cos(angle + turn), y + size * reach * Math.sin(angle + turn));
  }
  context.fill();
}

function drawPairLink(context, [fromX, fromY], [toX, toY], width, opacity) {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const [middleX, middleY] = [fromX + dx / 2, fromY + dy / 2];
  context.save();
  context.strokeStyle = context.fillStyle = cssColor("ink");
  context.globalAlpha = opacity;
  context.lineWidth = width;
  context.setLineDash([4, 3]);
  context.beginPath();
  context.moveTo(fromX, fromY);
  context.quadraticCurveTo(middleX + LINK_BOW * dy, middleY - LINK_BOW * dx, toX, toY);
  context.stroke();
  drawArrowhead(context, [middleX + (LINK_BOW * dy) / 2, middleY - (LINK_BOW * dx) / 2], Math.atan2(dy, dx), 3 + 1.5 * width);
  context.restore();
}

function shortened(name) {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

/** Places badges and names so that none covers another. What finds no room appears at a deeper zoom. */
class RouteLabels {
  #taken = [];

  constructor(context, view, color) {
    Object.assign(this, { context, color, width: view.clientWidth, height: view.clientHeight });
    [this.ink, this.surface, this.bad] = ["ink", "surface", "bad"].map(cssColor);
    this.font = getComputedStyle(view).fontFamily;
  }

  keepClear(left, top, width, height) {
    this.#taken.push({ left, top, width, height });
  }

  /** The path has the points of the stops, and of the depots around them. */
  draw(path, stops) {
    path.slice(1).forEach((to, leg) => this.#arrows(path[leg], to));
    this.context.textBaseline = "middle";
    [path[0], path.at(-1)].filter((end) => end !== stops.at(-1).point).forEach(([x, y]) => this.keepClear(x - 6, y - 6, 12, 12));
    // Those that fit on their own stop come first, so that a moved badge takes no other's place.
    const onSpot = stops.map(({ point }) => this.#claimBadge(point));
    const shown = stops
      .map((stop, i) => ({ ...stop, at: onSpot[i] ? stop.point : this.#beside(stop.point) }))
      .filter((stop) => stop.at);
    this.context.strokeStyle = this.ink;
    this.context.lineWidth = 1;
    shown.forEach((stop) => strokeThrough(this.context, [stop.point, stop.at]));
    shown.forEach((stop) => this.#badge(stop));
    shown.forEach((stop) => this.#name(stop));
  }

  #claimBadge([x, y]) {
    return this.#claim(x - BADGE_RADIUS, y - BADGE_RADIUS, 2 * BADGE_RADIUS, 2 * BADGE_RADIUS);
  }

  /** A free place near a stop in view, if there is one. */
  #beside([x, y]) {
    if (x < 0 || y < 0 || x > this.width || y > this.height) return null;
    return BADGE_OFFSETS.map(([right, down]) => [x + right, y + down]).find((place) => this.#claimBadge(place));
  }

  #arrows([fromX, fromY], [toX, toY]) {
    const [dx, dy] = [toX - fromX, toY - fromY];
    const length = Math.hypot(dx, dy);
    if (length < SHORTEST_ARROW_LEG) return;
    this.context.fillStyle = this.color;
    for (const share of length > 4 * ARROW_INSET ? [ARROW_INSET / length, 1 - ARROW_INSET / length] : [0.5]) {
      drawArrowhead(this.context, [fromX + share * dx, fromY + share * dy], Math.atan2(dy, dx), 8);
    }
  }

  /** A pickup is square, and any other stop round. */
  #badge({ visit, position, at: [x, y], late }) {
    const { context } = this;
    context.beginPath();
    context.roundRect(x - BADGE_RADIUS, y - BADGE_RADIUS, 2 * BADGE_RADIUS, 2 * BADGE_RADIUS, visit.pickup ? 2 : BADGE_RADIUS);
    context.fillStyle = late ? this.bad : this.surface;
    context.strokeStyle = late ? this.bad : this.color;
    context.lineWidth = 2;
    context.fill();
    context.stroke();
    context.font = `700 ${position < 99 ? 10 : 8}px ${this.font}`;
    context.textAlign = "center";
    context.fillStyle = late ? this.surface : this.ink;
    context.fillText(position + 1, x, y + 0.5);
  }

  /** On a plate of its own, so that no line runs through it. */
  #name({ visit, at: [x, y], late }) {
    const { context } = this;
    const text = shortened(visitName(visit)) + (late ? " (late)" : "");
    context.font = `500 11px ${this.font}`;
    const width = context.measureText(text).width + 6;
    const gap = BADGE_RADIUS + 2;
    const [right, left, centre] = [x + gap, x - gap - width, clamp(x - width / 2, 0, this.width - width)];
    const [level, above, below] = [y - NAME_HEIGHT / 2, y - gap - NAME_HEIGHT, y + gap];
    const place = [[right, level], [left, level], [centre, above], [centre, below], [x, above], [x - width, below]]
      .find((corner) => this.#claim(...corner, width, NAME_HEIGHT));
    if (!place) return;
    context.fillStyle = this.surface;
    context.beginPath();
    context.roundRect(...place, width, NAME_HEIGHT, 3);
    context.fill();
    context.textAlign = "left";
    context.fillStyle = late ? this.bad : this.ink;
    context.fillText(text, place[0] + 3, place[1] + NAME_HEIGHT / 2 + 0.5);
  }

  #claim(left, top, width, height) {
    const isFree = left >= 0 && top >= 0 && left + width <= this.width && top + height <= this.height
      && this.#taken.every((box) =>
        left >= box.left + box.width || box.left >= left + width || top >= box.top + box.height || box.top >= top + height);
    if (isFree) this.keepClear(left, top, width, height);
    return isFree;
  }
}
