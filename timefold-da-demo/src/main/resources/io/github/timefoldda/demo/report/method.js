// The foot of the page: how the figures came about, and Timefold's own for those who want them.

const ROUNDINGS = {
  nearest: "Each leg is rounded to a whole number.",
  dimacs: "Each leg is rounded down to one decimal.",
  exact: "Legs are not rounded.",
  none: "Distances follow from the file, with no rounding of ours.",
};

function distancesText(instance) {
  const { kilometresPerHour, lengthUnit } = instance.measures;
  if (kilometresPerHour !== null) {
    return `Vehicles drive in straight lines at ${number(kilometresPerHour)} km/h, so real roads will take longer.`;
  }
  return joined([
    lengthUnit === "" && "The file names no unit, so “units” are its own.",
    instance.timed && !drivesSeconds(instance) && "Driving one unit of distance takes one unit of time.",
    ROUNDINGS[instance.rounding],
  ], " ");
}

function renderMethod(instance, report) {
  const points = instance.scoreScale > 1 ? `, in 1/${number(instance.scoreScale)} of the file's units` : "";
  fill(byId("method"),
    html("p", {},
      "A feasible plan serves every required visit and breaks no rule. ",
      distancesText(instance),
      instance.arms.length > 1 && " Every method solves the same problem, and is judged by the same rules.",
      report.budgetSeconds > 0 && " After the first plan, each method's own search improves on it for the rest of the time.",
      ` Solving times are from one run on ${counted(report.cores, "core")}.`),
    html("details", {},
      html("summary", {}, "For developers"),
      html("p", {}, `Timefold's scores${points}:`),
      instance.arms.map((arm) => html("p", {}, `${ARMS[arm.id].label}: `, html("code", {}, arm.best.score))),
      html("p", {}, "Settings of the plug-in: ", html("code", {}, report.settings))));
}
