// The part of an instance that the maps show. They share one camera, which links their zoom.

const DEEPEST_ZOOM = 500;
const MAP_MARGIN = 18;
const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
/** A pointer that moves less than this, in pixels, clicks and does not drag. */
const CLICK_SLACK = 5;
/** How much of a map a selected route fills. The rest is for its names. */
const FRAMED_SHARE = 0.8;
const DEEPEST_FRAME = 100;

function boundsOf(values) {
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  return { size: most - least, middle: (least + most) / 2 };
}

class Camera {
  #listeners = [];
  #pending = false;

  constructor(layout) {
    this.layout = layout;
    [this.width, this.height] = [layout.x, layout.y].map((axis) => axis.reduce((a, b) => Math.max(a, b), 0));
    this.shape = clamp(this.width / (this.height || 1), 1.05, 1.6);
    this.reset();
  }

  onChange(listener) {
    this.#listeners.push(listener);
  }

  /** Zooms in on some nodes, unless the user has chosen a view. With none, it goes back to the whole. */
  frame(nodes) {
    if (this.zoom > 1 && !this.isFraming) return;
    if (nodes.length === 0) return this.reset();
    const [xs, ys] = [this.layout.x, this.layout.y].map((axis) => boundsOf(nodes.map((node) => axis[node])));
    const whole = Math.max(this.width, this.height);
    const [width, height] = this.#room();
    const zoom = Math.min(width / Math.max(xs.size, whole / DEEPEST_FRAME), height / Math.max(ys.size, whole / DEEPEST_FRAME));
    this.#moveTo(xs.middle, ys.middle, Math.max(1, FRAMED_SHARE * zoom || 1), true);
  }

  /** What the full view holds, in units of the layout. */
  #room() {
    const width = Math.max(this.width, this.height * this.shape);
    return [width, width / this.shape];
  }

  reset() {
    this.#moveTo(this.width / 2, this.height / 2, 1);
  }

  /** Pixels per unit of the layout. */
  scale(view) {
    const fit = (pixels, units) => (pixels - 2 * MAP_MARGIN) / Math.max(1, units);
    return this.zoom * Math.min(fit(view.clientWidth, this.width), fit(view.clientHeight, this.height));
  }

  /** Gives functions from the layout to the view's pixels, which hold until the camera moves. */
  projection(view) {
    const scale = this.scale(view);
    const left = view.clientWidth / 2 - this.x * scale;
    const top = view.clientHeight / 2 + this.y * scale;
    const point = (x, y) => [left + x * scale, top - y * scale];
    return { point, node: (node) => point(this.layout.x[node], this.layout.y[node]) };
  }

  pan(view, right, down) {
    const scale = this.scale(view);
    this.#moveTo(this.x - right / scale, this.y + down / scale, this.zoom);
  }

  zoomBy(factor) {
    this.#moveTo(this.x, this.y, clamp(this.zoom * factor, 1, DEEPEST_ZOOM));
  }

  /** Keeps what lies under a point of the view in its place. */
  zoomAt(view, [x, y], factor) {
    const zoom = clamp(this.zoom * factor, 1, DEEPEST_ZOOM);
    const shift = (1 - this.zoom / zoom) / this.scale(view);
    this.#moveTo(this.x + (x - view.clientWidth / 2) * shift, this.y - (y - view.clientHeight / 2) * shift, zoom);
  }

  #moveTo(x, y, zoom, isFraming = false) {
    this.isFraming = isFraming;
    // The deeper the zoom, the further the view may reach past the edge, which leaves room for names there.
    const within = (value, extent) => clamp(value, extent / 2 / zoom ** 2, extent - extent / 2 / zoom ** 2);
    [this.x, this.y, this.zoom] = [within(x, this.width), within(y, this.height), zoom];
    if (!this.#pending) {
      this.#pending = true;
      requestAnimationFrame(() => {
        this.#pending = false;
        this.#listeners.forEach((listener) => listener());
      });
    }
  }
}

function pointIn(view, event) {
  const box = view.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

/** Lets mouse, touch and keyboard move the camera through a view, and reports what is no movement. */
function steer(camera, view, { onHover, onClick }) {
  const pointers = new Map();
  let travelled = 0;
  view.addEventListener("pointerdown", (event) => {
    travelled = pointers.size === 0 ? 0 : Infinity;
    pointers.set(event.pointerId, pointIn(view, event));
    view.setPointerCapture(event.pointerId);
  });
  view.addEventListener("pointermove", (event) => {
    const [before, now] = [pointers.get(event.pointerId), pointIn(view, event)];
    if (!before) return onHover(now, event);
    const [right, down] = [now[0] - before[0], now[1] - before[1]];
    const other = [...pointers.values()].find((point) => point !== before);
    pointers.set(event.pointerId, now);
    travelled += Math.hypot(right, down);
    if (other) {
      const reach = (point) => Math.max(1, Math.hypot(point[0] - other[0], point[1] - other[1]));
      camera.zoomAt(view, other, reach(now) / reach(before));
    } else {
      camera.pan(view, right, down);
    }
  });
  view.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && travelled < CLICK_SLACK) onClick(pointIn(view, event));
  });
  view.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  view.addEventListener("wheel", (event) => {
    // Until the user has turned to the map, the wheel scrolls the page.
    if (!event.ctrlKey && document.activeElement !== view) return;
    const isOut = event.deltaY > 0;
    if (isOut && camera.zoom === 1 && !event.ctrlKey) return;
    event.preventDefault();
    camera.zoomAt(view, pointIn(view, event), Math.exp(-clamp(event.deltaY, -30, 30) / 120));
  }, { passive: false });
  onKeys(view, {
    ArrowLeft: () => camera.pan(view, PAN_STEP, 0),
    ArrowRight: () => camera.pan(view, -PAN_STEP, 0),
    ArrowUp: () => camera.pan(view, 0, PAN_STEP),
    ArrowDown: () => camera.pan(view, 0, -PAN_STEP),
    "+": () => camera.zoomBy(ZOOM_STEP),
    "=": () => camera.zoomBy(ZOOM_STEP),
    "-": () => camera.zoomBy(1 / ZOOM_STEP),
    0: () => camera.reset(),
  });
  camera.onChange(() => {
    view.dataset.zoom = camera.zoom;
    view.classList.toggle("steered", camera.zoom > 1 && !camera.isFraming);
  });
}
