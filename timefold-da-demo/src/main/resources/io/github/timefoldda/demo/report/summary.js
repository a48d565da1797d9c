// The table of several files.

function summaryCells(instance, arm) {
  if (!arm) return html("td", { colspan: 3, class: "starts-group" }, "not run");
  const plan = arm.best;
  const cost = plan.feasible
    ? [costText(instance, plan.cost), plan.gap !== null && html("small", {}, `${gapText(plan.gap)} best known`)]
    : html("span", { class: "fault" }, `✕ ${stateOf(arm)}`);
  return [cell(cost, "starts-group"), cell(number(plan.routes.length)), cell(elapsed(arm.constructionMillis))];
}

function outcomeText(instance) {
  const [ours, theirs] = [armOf(instance, "da"), armOf(instance, "default")];
  const difference = costDifference(ours, theirs);
  if (difference !== null) return differenceText(difference);
  if (!ours || !theirs || ours.best.feasible === theirs.best.feasible) return "–";
  return ours.best.feasible ? "better" : "worse";
}

function renderSummary(instances, onChoice) {
  const arms = instances[0].arms;
  const rows = instances.map((instance) => {
    const choice = { type: "radio", name: "file", checked: instance === instances[0], onchange: () => onChoice(instance) };
    return html("tr", {},
      html("th", { scope: "row" }, html("label", {}, html("input", choice), html("span", { title: instance.file }, instance.file))),
      cell(html("strong", {}, outcomeText(instance))),
      cell(number(instance.visits.length)),
      arms.map((arm) => summaryCells(instance, armOf(instance, arm.id))));
  });
  const head = [
    html("tr", {},
      html("th", { scope: "colgroup", colspan: 3, class: "group" }, html("span", { class: "arm-name" }, "All files")),
      arms.map((arm) => html("th", { scope: "colgroup", colspan: 3, class: "starts-group group" }, armName(arm)))),
    html("tr", {},
      ["File", "DA vs default", "Visits"].map((title) => columnHead(title)),
      arms.map(() => [columnHead("Cost", "starts-group"), ["Vehicles", "First plan"].map((title) => columnHead(title))])),
  ];
  fill(byId("summary"), table("Results per file", head, rows)).hidden = false;
}
