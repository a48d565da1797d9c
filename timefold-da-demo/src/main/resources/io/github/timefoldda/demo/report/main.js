// Reads the results that the page carries, and shows one instance at a time.

const report = JSON.parse(byId("data").textContent);

function showInstance(instance) {
  renderVerdict(instance, report);
  new RoutesSection(instance);
  renderScoreChart(instance);
  renderConstraints(instance);
  renderTimeline(instance);
  renderAnnealing(instance);
}

if (report.instances.length > 1) {
  fill(byId("facts"), html("span", {}, budgetText(report)), html("span", {}, "choose a file for its details"));
  renderSummary(report.instances, showInstance);
} else {
  fill(byId("facts"), factsOf(report.instances[0], report));
}
fill(byId("method"),
  "Every arm solves the same Timefold model and is scored by the same constraint streams. ",
  report.budgetSeconds > 0 && "After its construction, Timefold's default local search uses the rest of the time. ",
  `Times are from one run on ${counted(report.cores, "core")}. Settings of the plug-in: ${report.settings}.`);
addEventListener("scroll", hideTooltip, { passive: true });
showInstance(report.instances[0]);
