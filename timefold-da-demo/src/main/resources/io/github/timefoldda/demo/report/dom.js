// Builds elements and the shared controls. Text only ever enters the page as text nodes and attribute values.

const byId = (id) => document.getElementById(id);
const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
const cssColor = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
const isPresent = (value) => value !== null && value !== undefined && value !== false;

function fill(element, ...children) {
  element.replaceChildren();
  children.flat(Infinity).filter(isPresent).forEach((child) => element.append(child));
  return element;
}

function configure(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), value);
    } else if (isPresent(value)) {
      element.setAttribute(name, value);
    }
  }
  return fill(element, children);
}

const html = (tag, attributes = {}, ...children) => configure(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  configure(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const button = (label, onclick, attributes = {}) => html("button", { type: "button", onclick, ...attributes }, label);

/** A table that scrolls sideways, also by keyboard, where it does not fit. */
function table(label, head, rows, className = "") {
  return html("div", { class: "scroller", role: "group", "aria-label": label, tabindex: 0 },
    html("table", { class: className }, html("thead", {}, head), html("tbody", {}, rows)));
}

const columnHead = (content, className) => html("th", { scope: "col", class: className }, content);
const cell = (content, className) => html("td", { class: className }, content);

/** Pairs of a term and its value. */
const figures = (pairs) =>
  html("dl", { class: "figures" }, pairs.filter(isPresent).map(([term, value]) =>
    html("div", {}, html("dt", {}, term), html("dd", {}, value))));

/** Radio buttons over pairs of a value and its label. There is nothing to show for a single choice. */
function segmented(label, choices, chosen, onChoice) {
  return choices.length > 1 && html("div", { class: "segmented", role: "radiogroup", "aria-label": label },
    choices.map(([value, text]) =>
      html("label", {},
        html("input", { type: "radio", name: label, checked: value === chosen, onchange: () => onChoice(value) }),
        html("span", {}, text))));
}

/** Shows a long list one page at a time, which keeps the document small. */
function paged(count, size, noun, renderRange) {
  const body = html("div");
  const status = html("span", { role: "status" });
  let first = 0;
  const previous = button("Previous", () => turnTo(first - size));
  const next = button("Next", () => turnTo(first + size));
  function turnTo(wanted) {
    if (wanted < 0 || wanted >= count) return;
    first = wanted;
    const end = Math.min(count, first + size);
    fill(body, renderRange(first, end));
    status.textContent = `${noun} ${number(first + 1)}–${number(end)} of ${number(count)}`;
    // A button that is disabled outright would drop the keyboard's focus.
    previous.setAttribute("aria-disabled", first === 0);
    next.setAttribute("aria-disabled", end === count);
  }
  turnTo(0);
  return [body, count > size && html("div", { class: "pager" }, status, previous, next)];
}

function announce(text) {
  byId("announcer").textContent = text;
}

function showTooltip(x, y, ...content) {
  const tooltip = fill(byId("tooltip"), content);
  tooltip.hidden = false;
  const { width, height } = tooltip.getBoundingClientRect();
  const margin = 14;
  const left = x + margin + width < document.documentElement.clientWidth ? x + margin : x - margin - width;
  const top = y + margin + height < innerHeight ? y + margin : y - margin - height;
  tooltip.style.translate = `${Math.max(4, left)}px ${Math.max(4, top)}px`;
}

function hideTooltip() {
  byId("tooltip").hidden = true;
}

/** Calls back once the element has a size, whenever that changes, and when the colour scheme does. */
function onResize(element, redraw) {
  const scheme = matchMedia("(prefers-color-scheme: dark)");
  const observer = new ResizeObserver(update);
  function update() {
    if (!element.isConnected) {
      observer.disconnect();
      scheme.removeEventListener("change", update);
    } else if (element.clientWidth > 0) {
      redraw();
    }
  }
  observer.observe(element);
  scheme.addEventListener("change", update);
}

/** Clears a canvas, and gives a context that draws in CSS pixels at the screen's resolution. */
function freshContext(canvas) {
  const ratio = Math.min(2, devicePixelRatio);
  canvas.width = Math.round(canvas.clientWidth * ratio);
  canvas.height = Math.round(canvas.clientHeight * ratio);
  const context = canvas.getContext("2d");
  context.scale(ratio, ratio);
  context.lineJoin = "round";
  return context;
}

/** Binds keys by name, and letters in either case. The browser keeps its own shortcuts. */
function onKeys(element, actions) {
  element.addEventListener("keydown", (event) => {
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
}
