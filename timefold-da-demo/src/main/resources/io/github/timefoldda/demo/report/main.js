// Reads the results that the page carries, and shows one instance at a time.

const report = JSON.parse(byId("data").textContent);

function showInstance(instance) {
  renderVerdict(instance, report);
  new RoutesSection(instance);
  renderScoreChart(instance);
  renderConstraints(instance);
  renderTimeline(instance);
  renderAnnealing(instance, report);
  renderMethod(instance, report);
}

if (report.instances.length > 1) {
  fill(byId("facts"), html("span", {}, budgetText(report)), html("span", {}, "choose a file for its details"));
  renderSummary(report.instances, showInstance);
} else {
  fill(byId("facts"), factsOf(report.instances[0], report));
}
addEventListener("scroll", hideTooltip, { passive: true });
showInstance(report.instances[0]);
