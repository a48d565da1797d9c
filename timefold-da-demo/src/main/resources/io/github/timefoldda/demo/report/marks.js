// The colours and shapes. Red is a fault, blue is the annealing, and every other hue is a vehicle.
// Whatever has a colour also has a shape or a name.

/** SVG paths around the origin, for the page and for the canvases. */
const SHAPES = {
  circle: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0z",
  square: "M-4.5-4.5h9v9h-9z",
  triangle: "M0-6 6.2 5H-6.2z",
  diamond: "M0-6 6 0 0 6-6 0z",
  cross: "M-5.5-3.3l2.2-2.2L0-2.2l3.3-3.3 2.2 2.2L2.2 0l3.3 3.3-2.2 2.2L0 2.2l-3.3 3.3-2.2-2.2L-2.2 0z",
  hexagon: "M-6 0-3-5.2H3L6 0 3 5.2H-3z",
  hourglass: "M-6-5 6 5V-5L-6 5z",
  house: "M0-7 6.5-1v7h-13v-7z",
};

const ARMS = {
  default: {
    label: "Timefold's default",
    short: "Default",
    shape: "square",
    about: "Timefold as it comes: places visits one by one.",
  },
  moves: {
    label: "Default with DA's moves",
    short: "Default + moves",
    shape: "hexagon",
    about: "The default's first plan, improved as DA's is.",
  },
  da: {
    label: "Deterministic annealing (DA)",
    short: "DA",
    shape: "circle",
    about: "Groups the visits, then makes routes of them.",
  },
  paper: {
    label: "The paper's method",
    short: "Paper",
    shape: "diamond",
    about: "The annealing as published, with no repairs.",
  },
};

/** What a map shows beside the routes. */
const MARKERS = {
  transfer: { label: "Transfer point", shape: "hourglass", fill: "ink", stroke: "surface" },
  skipped: { label: "Optional, left out", shape: "circle", fill: "surface", stroke: "muted", size: 0.6 },
  late: { label: "Late", shape: "triangle", fill: "bad", stroke: "surface" },
  unassigned: { label: "Required, left out", shape: "cross", fill: "bad", stroke: "surface" },
  depot: { label: "Depot", shape: "house", fill: "ink", stroke: "surface", size: 1.2 },
};

/** No red, blue or grey. Each holds its own on the light and on the dark ground. */
const ROUTE_COLORS = ["#e08a1e", "#12a08f", "#a05bd6", "#7f9f1d", "#d65bb5", "#a5744a", "#2f9e4f", "#c2a017", "#9a6f9e"];

const routeColor = (index) => ROUTE_COLORS[index % ROUTE_COLORS.length];
const shortName = (arm) => ARMS[arm.id].short;

const icon = (shape, style) =>
  svg("svg", { class: "icon", viewBox: "-8 -8 16 16", "aria-hidden": "true" }, svg("path", { d: SHAPES[shape], style }));

const armName = (arm, text = ARMS[arm.id].label) =>
  html("span", { class: "arm-name" }, icon(ARMS[arm.id].shape, `fill: var(--${arm.id})`), text);

/** A small drawing for a legend. */
const sample = (name, d, style) =>
  svg("svg", { class: "sample", viewBox: "0 0 22 14", "aria-hidden": "true", style }, svg("path", { class: name, d }));

const routeSample = (color) => sample("route", "M2 7H20", `color: ${color}`);

function markerIcon(kind) {
  const marker = MARKERS[kind];
  return icon(marker.shape, `fill: var(--${marker.fill}); stroke: var(--${marker.stroke})`);
}

/** Draws one kind of marker at points in CSS pixels. */
function drawMarkers(context, kind, points, scale = 1) {
  const { shape, fill: inside, stroke, size = 1 } = MARKERS[kind];
  const path = new Path2D(SHAPES[shape]);
  const base = context.getTransform();
  context.fillStyle = cssColor(inside);
  context.strokeStyle = cssColor(stroke);
  context.lineWidth = 2.4;
  for (const [x, y] of points) {
    context.translate(x, y);
    context.scale(size * scale, size * scale);
    context.stroke(path);
    context.fill(path);
    context.setTransform(base);
  }
}

/** Thousands of squares are drawn much faster than circles, and at their size look the same. */
function drawDots(context, points, radius) {
  for (const [x, y] of points) {
    if (radius < 1.6) {
      context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    } else {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}
