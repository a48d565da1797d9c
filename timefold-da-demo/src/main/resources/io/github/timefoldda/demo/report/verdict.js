// The top of the page: a card per arm, their difference, and the table of several files.

const armOf = (instance, id) => instance.arms.find((arm) => arm.id === id);

function factsOf(instance, report) {
  return [
    instance.name,
    counted(instance.visits.length, "visit"),
    `fleet of ${number(instance.fleet)}`,
    `rounding ${instance.rounding}`,
    instance.bestKnown !== null && `best known ${number(instance.bestKnown)}`,
    budgetText(report),
    instance.arms.some((arm) => arm.interrupted) && "stopped early",
  ].filter(isPresent).map((fact) => html("span", {}, fact));
}

const budgetText = (report) => (report.budgetSeconds > 0 ? `${report.budgetSeconds} s per arm` : "construction only");

function faultsOf(plan) {
  const faulty = plan.routes.filter((route) => route.faults.length > 0).length;
  return [
    plan.late > 0 && `${number(plan.late)} late`,
    plan.unassignedRequired > 0 && `${number(plan.unassignedRequired)} unassigned`,
    faulty > 0 && counted(faulty, "faulty route"),
  ].filter(isPresent).join(", ");
}

function armCard(arm, dearest) {
  const plan = arm.best;
  const skipped = plan.unassigned - plan.unassignedRequired;
  return html("article", { class: "card arm-card", style: `--arm: var(--${arm.id})` },
    html("header", {}, html("h3", {}, armName(arm)), feasibility(plan)),
    html("p", { class: "headline" },
      html("strong", {}, number(plan.cost)),
      html("span", {}, "cost", plan.gap !== null && `, gap ${percent(plan.gap)}`)),
    html("div", { class: "meter" }, html("div", { style: `width: ${(100 * plan.cost) / (dearest || 1)}%` })),
    figures([
      ["Vehicles", number(plan.routes.length)],
      ["Construction", elapsed(arm.constructionMillis)],
      ["Total time", elapsed(arm.totalMillis)],
      skipped > 0 && ["Optional, left out", number(skipped)],
    ]),
    !plan.feasible && html("p", { class: "fault" }, faultsOf(plan)));
}

/** Null where the costs say nothing: a plan that leaves visits out or comes late is cheap for a bad reason. */
function costDifference(instance) {
  const [ours, theirs] = [armOf(instance, "da")?.best, armOf(instance, "default")?.best];
  return ours?.feasible && theirs?.feasible && theirs.cost > 0 ? 100 * (ours.cost / theirs.cost - 1) : null;
}

function differenceCard(instance) {
  const [ours, theirs] = [armOf(instance, "da"), armOf(instance, "default")];
  if (!ours || !theirs) return null;
  const difference = costDifference(instance);
  return html("article", { class: "card arm-card difference" },
    html("header", {}, html("h3", {}, "DA against the default")),
    html("p", { class: "headline" },
      html("strong", {}, differenceText(instance)),
      html("span", {}, difference === null ? "only feasible costs compare" : "cost")),
    figures([
      difference !== null && ["Cost", signed(ours.best.cost - theirs.best.cost)],
      ["Vehicles", signed(ours.best.routes.length - theirs.best.routes.length)],
      ["Construction", signed(ours.constructionMillis - theirs.constructionMillis, elapsed)],
    ]));
}

function renderVerdict(instance, report) {
  const dearest = Math.max(...instance.arms.map((arm) => arm.best.cost));
  const cards = [...instance.arms.map((arm) => armCard(arm, dearest)), differenceCard(instance)].filter(isPresent);
  fill(byId("verdict"),
    report.instances.length > 1 && html("div", { class: "instance-head" },
      html("h2", {}, instance.verdict),
      html("p", { class: "facts" }, factsOf(instance, report))),
    html("div", { class: "arm-cards", "data-count": cards.length }, cards));
}

function summaryCells(arm) {
  if (!arm) return html("td", { colspan: 4, class: "starts-group" }, "not run");
  const plan = arm.best;
  return [
    cell(plan.feasible ? number(plan.cost) : html("span", { class: "fault" }, "✕ infeasible"), "starts-group"),
    cell(plan.gap === null ? "–" : percent(plan.gap)),
    cell(number(plan.routes.length)),
    cell(elapsed(arm.constructionMillis)),
  ];
}

function differenceText(instance) {
  const difference = costDifference(instance);
  if (difference !== null) return signed(difference, (size) => `${size.toFixed(1)}%`);
  const [ours, theirs] = [armOf(instance, "da")?.best, armOf(instance, "default")?.best];
  if (!ours || !theirs || ours.feasible === theirs.feasible) return "–";
  return ours.feasible ? "Better" : "Worse";
}

function renderSummary(instances, onChoice) {
  const arms = instances[0].arms;
  const rows = instances.map((instance) => {
    const choice = { type: "radio", name: "file", checked: instance === instances[0], onchange: () => onChoice(instance) };
    return html("tr", {},
      html("th", { scope: "row" }, html("label", {}, html("input", choice), html("span", { title: instance.file }, instance.file))),
      cell(html("strong", {}, differenceText(instance))),
      cell(number(instance.visits.length)),
      arms.map((arm) => summaryCells(armOf(instance, arm.id))));
  });
  const head = [
    html("tr", {},
      html("th", { scope: "colgroup", colspan: 3, class: "group" }, html("span", { class: "arm-name" }, "All files")),
      arms.map((arm) => html("th", { scope: "colgroup", colspan: 4, class: "starts-group group" }, armName(arm)))),
    html("tr", {},
      ["File", "DA vs default", "Visits"].map((title) => columnHead(title)),
      arms.map(() => [columnHead("Cost", "starts-group"), ["Gap", "Vehicles", "Built in"].map((title) => columnHead(title))])),
  ];
  fill(byId("summary"), table("Results per file", head, rows)).hidden = false;
}
