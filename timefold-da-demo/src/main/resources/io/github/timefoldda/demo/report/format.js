// Turns numbers into text, the same way in every browser language.

const DECIMALS = [0, 1, 2].map((digits) => new Intl.NumberFormat("en-US", { maximumFractionDigits: digits }));
const SMALL = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 2 });
const MONEY = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
/** Enough digits for what a user typed, and too few for the noise of binary fractions. */
const AS_TYPED = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12 });
const SECONDS_PER_HOUR = 3600;
const SECONDS_PER_DAY = 86400;

function number(value) {
  const size = Math.abs(value);
  return (size < 0.1 ? SMALL : DECIMALS[size >= 1e6 ? 0 : size >= 1e4 ? 1 : 2]).format(value);
}

const counted = (count, noun, plural = `${noun}s`) => `${number(count)} ${count === 1 ? noun : plural}`;
const percent = (value) => `${value.toFixed(1)}%`;
const elapsed = (millis) => `${(millis / 1000).toFixed(millis < 9.95 ? 3 : 2)} s`;
const twoDigits = (value) => String(value).padStart(2, "0");
const joined = (parts, between = ", ") => parts.filter(isPresent).join(between);

/** A difference in words, such as "3 fewer". */
const compared = (difference, format, below, above) =>
  difference === 0 ? "the same" : `${format(Math.abs(difference))} ${difference < 0 ? below : above}`;

/** A narrow column may break it between the hours and the minutes, but not before a unit. */
function duration(seconds) {
  if (seconds === 0) return "0 min";
  if (seconds < 59.5) return `${seconds < 1 ? number(seconds) : Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  const hours = Math.floor(minutes / 60);
  return joined([hours > 0 && `${number(hours)}\u00a0h`, minutes % 60 > 0 && hours < 1000 && `${minutes % 60}\u00a0min`], " ");
}

function kilometres(value) {
  if (value > 0 && value < 0.9995) return `${Math.round(1000 * value)} m`;
  return `${DECIMALS[value < 100 ? 1 : 0].format(value)} km`;
}

/** Without seconds it is the nearest minute, as in the CSV file of stops. */
function timeOfDay(exact, withSeconds = false) {
  const time = withSeconds ? exact : 60 * Math.round(exact / 60);
  const day = Math.floor(time / SECONDS_PER_DAY);
  const seconds = Math.floor(time - day * SECONDS_PER_DAY);
  const parts = [seconds / SECONDS_PER_HOUR, (seconds / 60) % 60, withSeconds && seconds % 60 > 0 && seconds % 60];
  return parts.filter(isPresent).map((part) => twoDigits(Math.floor(part))).join(":") + (day === 0 ? "" : ` (day ${day + 1})`);
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least this large. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

/** The same for seconds, in steps that a clock has. */
function clockStep(least) {
  const minutes = [1, 2, 5, 10, 15, 30].find((step) => 60 * step >= least);
  return minutes ? 60 * minutes : SECONDS_PER_HOUR * roundStep(Math.max(1, least / SECONDS_PER_HOUR));
}

function ticks(from, to, step) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}
