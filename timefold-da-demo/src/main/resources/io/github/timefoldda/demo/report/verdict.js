// The top of the page: a card per method, and how they differ.

const armOf = (instance, id) => instance.arms.find((arm) => arm.id === id);

function factsOf(instance, report) {
  const pairs = instance.visits.filter((visit) => visit.pickup).length;
  const speed = instance.measures.kilometresPerHour;
  return [
    instance.name,
    counted(instance.visits.length, "visit"),
    pairs > 0 && counted(pairs, "pickup with its delivery", "pickups with their deliveries"),
    instance.fleetIsOpen ? "any number of vehicles" : `${counted(instance.fleet, "vehicle")} available`,
    speed !== null && `straight lines at ${number(speed)} km/h`,
    instance.bestKnown !== null && `best known plan ${costText(instance, instance.bestKnown)}`,
    budgetText(report),
    instance.arms.some((arm) => arm.interrupted) && "stopped early",
  ].filter(isPresent).map((fact) => html("span", {}, fact));
}

function budgetText({ budgetSeconds, instances }) {
  if (budgetSeconds === 0) return "first plans only, with no time limit";
  return `${budgetSeconds} s of solving${instances[0].arms.length > 1 ? " for each method" : ""}`;
}

/** In a few words. A run that was cut short has not failed. */
function stateOf(arm) {
  if (arm.best.feasible) return "Feasible";
  return arm.interrupted ? "Stopped" : arm.outOfTime ? "Ran out of time" : "Not feasible";
}

function faultsOf(plan) {
  const faulty = plan.routes.filter((route) => route.faults.length > 0).length;
  return joined([
    plan.late > 0 && `${counted(plan.late, "visit")} late`,
    plan.unassignedRequired > 0 && `${counted(plan.unassignedRequired, "visit")} left out`,
    faulty > 0 && counted(faulty, "route breaks a rule", "routes break a rule"),
  ]);
}

function whatHappened(instance, arm) {
  const placed = `${number(instance.visits.length - arm.best.unassigned)} of ${counted(instance.visits.length, "visit")} placed`;
  if (arm.outOfTime) return `Time ran out with ${placed}. Maybe give more --seconds, or 0 for no limit.`;
  if (arm.best.feasible) return null;
  return arm.interrupted && arm.best.unassignedRequired > 0 ? `It was stopped with ${placed}.` : `${faultsOf(arm.best)}.`;
}

const gapText = (gap) => (Math.abs(gap) < 0.005 ? "as good as" : `${Math.abs(gap).toFixed(2)}% ${gap < 0 ? "below" : "above"}`);

/** The bars compare the feasible plans, up to the dearest. With 0 there is none. */
function armCard(instance, arm, dearest) {
  const plan = arm.best;
  const unit = costUnit(instance);
  const skipped = plan.unassigned - plan.unassignedRequired;
  const trouble = whatHappened(instance, arm);
  const isWhole = plan.unassignedRequired === 0;
  const [distance, length] = lengthFigures(instance, plan.distance);
  return html("article", { class: `card arm-card${isWhole ? "" : " unfinished"}`, style: `--arm: var(--${arm.id})` },
    html("header", {},
      html("h3", {}, armName(arm)),
      html("span", { class: `badge${plan.feasible ? "" : " bad"}` }, plan.feasible ? "✓ " : "✕ ", stateOf(arm)),
      html("p", { class: "hint" }, ARMS[arm.id].about)),
    instance.warnings.length > 0 && html("p", { class: "caveat" },
      `${plan.feasible ? "Feasible for" : "This is"} the problem as it was read. See ${counted(instance.warnings.length, "warning")} below.`),
    trouble && html("p", { class: "fault" }, trouble),
    html("p", { class: "headline" },
      html("strong", {}, unit.amount(plan.cost)),
      html("span", {}, unit.after, !isWhole && ", without the visits left out", plan.gap !== null && `, ${gapText(plan.gap)} the best known`)),
    plan.feasible && dearest > 0 && html("div", { class: "meter" }, html("div", { style: `width: ${(100 * plan.cost) / dearest}%` })),
    figures([
      distance,
      !instance.costIsLength && length,
      ["Vehicles", number(plan.routes.length)],
      skipped > 0 && ["Optional, left out", number(skipped)],
      (isWhole || !(arm.outOfTime || arm.interrupted)) && ["First plan after", elapsed(arm.constructionMillis)],
      ["Solved for", elapsed(arm.totalMillis)],
    ]));
}

/** Null where the costs say nothing: a plan that leaves visits out or comes late is cheap for a bad reason. */
function costDifference(ours, theirs) {
  if (!theirs?.comparesWithDa || theirs.best.cost === 0) return null;
  return Math.round(1000 * (ours.best.cost / theirs.best.cost - 1)) / 10;
}

const differenceText = (difference) => compared(difference, percent, "less", "more");

function differenceCard(instance) {
  const [ours, theirs, moves] = ["da", "default", "moves"].map((id) => armOf(instance, id));
  if (!ours || !theirs) return null;
  const difference = costDifference(ours, theirs);
  const toMoves = costDifference(ours, moves);
  const card = (...content) => html("article", { class: "card arm-card difference" },
    html("header", {}, html("h3", {}, "DA against the default"),
      html("p", { class: "hint" }, "“Feasible” means that a plan keeps every rule.")),
    content);
  if (difference === null) {
    const served = theirs.best.unassigned - ours.best.unassigned;
    return card(
      served !== 0 && html("p", { class: "headline" },
        html("strong", {}, compared(served, number, "fewer", "more")), html("span", {}, Math.abs(served) === 1 ? "visit served" : "visits served")),
      !theirs.comparesWithDa && html("p", { class: "hint" },
        "The costs do not compare: a plan that leaves visits out or breaks a rule may look cheap."));
  }
  const longer = ours.best.distance - theirs.best.distance;
  return card(
    html("p", { class: "headline" },
      html("strong", {}, differenceText(difference)),
      html("span", {}, !instance.costIsLength ? "cost" : drivesSeconds(instance) ? "driving" : "distance")),
    figures([
      !instance.costIsLength && ["Cost", compared(ours.best.cost - theirs.best.cost, (cost) => costText(instance, cost), "less", "more")],
      ...lengthFigures(instance, Math.abs(longer), (text) => compared(Math.round(1e6 * longer), () => text, "less", "more")),
      ["Vehicles", compared(ours.best.routes.length - theirs.best.routes.length, number, "fewer", "more")],
      toMoves !== null && ["Against the default with DA's moves", differenceText(toMoves)],
    ]));
}

/** What the plan knows nothing of. */
function readingCard({ warnings, notRead }) {
  return warnings.length + notRead.length > 0 && html("div", { class: "card padded reading" },
    html("h3", {}, "How the file was read"),
    notRead.length > 0 && html("p", {}, `The plan ignores ${notRead.length === 1 ? "this column" : "these columns"}: `,
      html("b", {}, notRead.join(", "))),
    warnings.length > 0 && html("ul", {}, warnings.map((warning) => html("li", {}, warning))));
}

function renderVerdict(instance, report) {
  const costs = instance.arms.filter((arm) => arm.best.feasible).map((arm) => arm.best.cost);
  const dearest = costs.length > 1 ? highest(costs) : 0;
  fill(byId("verdict"),
    report.instances.length > 1 && html("div", { class: "instance-head" },
      html("h2", {}, instance.verdict),
      html("p", { class: "facts" }, factsOf(instance, report))),
    html("div", { class: "arm-cards", "data-arms": instance.arms.length },
      instance.arms.map((arm) => armCard(instance, arm, dearest)), differenceCard(instance)),
    readingCard(instance));
}
