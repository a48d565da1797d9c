// Puts an instance's amounts into words, each with its unit.

const SECONDS = "s";

/** A bare number would be taken for a count, or for a stop's place on its route. */
const named = (kind, name) => (/^\d+$/.test(name) ? `${kind} ${name}` : name);
const visitName = (visit) => named("Visit", visit.name);
/** What leads back to a visit's row in its spreadsheet. */
const originText = ({ name, origin }) => origin !== null
  && joined([...[origin.id, origin.order, origin.address].filter((text) => text !== "" && text !== name), name !== `row ${origin.row}` && `row ${origin.row}`], " · ");
const vehicleName = (route) => named("Vehicle", route.vehicle);

/** Whether a leg's length is its driving time. */
const drivesSeconds = ({ measures }) => measures.lengthUnit === SECONDS;

/** A length in the file's own unit. */
function lengthText(instance, length) {
  return drivesSeconds(instance) ? duration(length) : `${number(length)} ${instance.measures.lengthUnit || "units"}`;
}

/** The distance that a time of driving covers, or null where no speed is known. */
function drivenText({ measures }, length) {
  return measures.kilometresPerHour === null ? null : kilometres((length * measures.kilometresPerHour) / SECONDS_PER_HOUR);
}

const legText = (instance, length) => joined([drivenText(instance, length), lengthText(instance, length)], " · ");

/** Pairs for `figures`: the distance, and beside it the driving time where that is another thing. */
function lengthFigures(instance, length, word = (text) => text) {
  const driven = drivenText(instance, length);
  return [
    driven !== null && ["Distance", word(driven)],
    [drivesSeconds(instance) ? "Driving" : "Distance", word(lengthText(instance, length))],
  ];
}

/** How a cost reads: its amount, what follows that, and the title of an axis. */
function costUnit(instance) {
  const { costUnit: unit } = instance.measures;
  if (unit === SECONDS) {
    const what = instance.costIsLength ? "of driving" : "of driving, with other costs";
    return { amount: duration, after: what, axis: `Hours ${what}`, isTime: true };
  }
  if (unit) return { amount: (cost) => `${number(cost)} ${unit}`, after: instance.costIsLength ? "driven" : "in all", axis: `Cost in ${unit}` };
  if (instance.measures.clock) return { amount: MONEY.format, after: "in the fleet's currency", axis: "Cost in the fleet's currency", isMoney: true };
  const kind = instance.costIsLength ? "distance" : "cost";
  return { amount: number, after: `${kind} units`, axis: `In the file's ${kind} units`, isBare: true };
}

/** With its unit, as short as that can be. Money has none, since no file names its currency. */
function costText(instance, cost) {
  const unit = costUnit(instance);
  return unit.amount(cost) + (unit.isBare ? " units" : "");
}

const fullCostText = (instance, cost) => `${costUnit(instance).amount(cost)} ${costUnit(instance).after}`;

/** A time of day where the instance has a clock, and else a plain number. */
const moment = (instance, time) => (instance.measures.clock ? timeOfDay(time) : number(time));

const span = (instance, time) => (drivesSeconds(instance) ? duration(time) : `${number(time)} units`);

/** The ends are the user's own, and not moved by the time that the service takes. */
function windowText(instance, { window: { from, to } }) {
  const typed = (time) => (instance.measures.clock ? timeOfDay(time, true) : AS_TYPED.format(time));
  if (from === null) return to === null ? "any time" : `until ${typed(to)}`;
  return to === null ? `from ${typed(from)}` : `${typed(from)}–${typed(to)}`;
}

function loadName(instance, dimension, count) {
  return instance.measures.loadNames?.[dimension] || (count > 1 ? `Load ${dimension + 1}` : "Load");
}

const highest = (values) => values.reduce((most, value) => Math.max(most, value), 0);
const amountsText = (amounts) => amounts.map(number).join(" / ");

const peakText = ({ onBoard, capacity }) => number(highest(onBoard)) + (capacity === null ? "" : ` of ${number(capacity)}`);
