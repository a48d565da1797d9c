// Turns numbers into text, the same way in every browser language.

const DECIMALS = [0, 1, 2].map((digits) => new Intl.NumberFormat("en-US", { maximumFractionDigits: digits }));
const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const SECONDS_PER_DAY = 86400;

function number(value) {
  const size = Math.abs(value);
  return DECIMALS[size >= 1e6 ? 0 : size >= 1e4 ? 1 : 2].format(value);
}

const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
const signed = (value, format = number) => (value > 0 ? "+" : value < 0 ? "−" : "±") + format(Math.abs(value));
const percent = (value) => `${value.toFixed(Math.abs(value) < 10 ? 2 : 1)}%`;
const elapsed = (millis) => (millis < 999.5 ? `${Math.round(millis)} ms` : `${(millis / 1000).toFixed(2)} s`);
const twoDigits = (value) => String(value).padStart(2, "0");

/** A time of day where the instance has a clock, and else a plain number. */
function moment(instance, time) {
  if (!instance.clock) return number(time);
  const day = Math.floor(time / SECONDS_PER_DAY);
  const minutes = Math.floor((time - day * SECONDS_PER_DAY) / 60);
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}${day === 0 ? "" : ` ${signed(day)}d`}`;
}

function span(instance, time) {
  if (!instance.clock) return number(time);
  if (time < 59.5) return `${Math.round(time)} s`;
  const minutes = Math.round(time / 60);
  return minutes < 60 ? `${minutes} min` : `${number(Math.floor(minutes / 60))} h ${twoDigits(minutes % 60)}`;
}

function windowText(instance, visit) {
  if (visit.closes !== null) return `${moment(instance, visit.opens)}–${moment(instance, visit.closes)}`;
  return visit.opens > 0 ? `from ${moment(instance, visit.opens)}` : "any time";
}

const loadText = (route) =>
  route.loads.map(({ used, capacity }) => number(used) + (capacity === null ? "" : ` of ${number(capacity)}`)).join(", ");

/** The smallest of 1, 2 or 5 times a power of ten that is at least this large. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

function ticks(from, to, step) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}
