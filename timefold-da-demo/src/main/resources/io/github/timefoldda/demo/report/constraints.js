// Which rules each method's final plan keeps, and what its cost is made of.

const inAll = (text) => `${text} in all`;

/** How a broken rule reads: who breaks it, and by how much. */
const BREACHES = {
  CAPACITY: (_, count, amount) => [`${counted(count, "vehicle")} overloaded`, inAll(`by ${number(amount)}`)],
  TIME_WINDOW: (instance, count, amount) => [`${counted(count, "visit")} late`, inAll(`by ${span(instance, amount)}`)],
  SHIFT_END: (instance, count, amount) => [`${counted(count, "vehicle")} back late`, inAll(`by ${span(instance, amount)}`)],
  MAX_DURATION: (instance, count, amount) => [`${counted(count, "route")} too long`, inAll(`by ${span(instance, amount)}`)],
  ALLOWED_VEHICLE: (_, count) => [`${counted(count, "visit")} on a wrong vehicle`],
  PAIR_TOGETHER: (_, count) => [`${counted(count, "pair")} split`],
  PICKUP_FIRST: (_, count, amount) => [`${counted(amount, "pair")} in the wrong order`],
  REACHABLE: (_, count, amount) => [`${counted(amount, "leg")} without a road`],
  REQUIRED_VISIT: (_, count) => [`${counted(count, "visit")} left out`],
};

/** What the parts of the cost are counted over. */
const PAYERS = { FIXED_COST: "vehicle", MISSED_PRIZE: "visit" };

function ruleCell(instance, { rule, matches, amount }) {
  if (matches === 0) return cell("✓ kept");
  const [who, howMuch] = BREACHES[rule]?.(instance, matches, amount) ?? [`broken ${counted(matches, "time")}`];
  return cell([html("span", { class: "fault" }, `✕ ${who}`), howMuch && html("small", {}, howMuch)]);
}

function costCell(instance, { rule, matches, amount }, plan) {
  const note = PAYERS[rule] ? `for ${counted(matches, PAYERS[rule])}` : plan.unassignedRequired > 0 && "without the visits left out";
  return cell([html("b", {}, costText(instance, amount)), note && html("small", {}, note)]);
}

function renderConstraints(instance) {
  const { arms } = instance;
  const row = (name, cellOf, className) => html("tr", { class: className }, html("th", { scope: "row" }, name), arms.map(cellOf));
  const part = (title, isCost, cellOf) => [
    html("tr", { class: "part" }, html("th", { scope: "colgroup", colspan: arms.length + 1 }, title)),
    arms[0].best.penalties.map((penalty, i) =>
      penalty.isCost === isCost && row(penalty.name, (arm) => cellOf(instance, arm.best.penalties[i], arm.best))),
  ];
  const head = html("tr", {}, columnHead("Final plan"), arms.map((arm) => columnHead(armName(arm, shortName(arm)))));
  const rows = [
    part("Rules", false, ruleCell),
    part(costUnit(instance).isMoney ? `Costs, ${costUnit(instance).after}` : "Costs", true, costCell),
    arms[0].best.penalties.filter((penalty) => penalty.isCost).length > 1
      && row("Total", (arm) => costCell(instance, { amount: arm.best.cost }, arm.best), "total"),
  ];
  fill(byId("constraints"), table("Rules and costs", head, rows, "penalties"));
}
