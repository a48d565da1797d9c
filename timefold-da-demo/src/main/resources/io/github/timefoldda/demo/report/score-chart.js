// The cost of the best plan over time, for every method on one chart. Its words stand outside, where no line crosses them.

const CHART_MARGIN = { left: 48, right: 16, top: 10, bottom: 28 };
const CHART_STEPS = 50;

const bestAt = (arm, millis) => arm.curve.findLast((point) => point.millis <= millis);

function armCurve(arm, x, y) {
  // Once the best plan is feasible it stays so, which makes each kind of line one piece.
  const steps = (feasible) => {
    const first = arm.curve.find((point) => point.feasible === feasible);
    return first && `M${x(first.millis)} ${y(first.cost)}` + arm.curve.map((point, i) => {
      const next = arm.curve[i + 1] ?? { millis: arm.totalMillis, cost: point.cost };
      return point.feasible === feasible ? `H${x(next.millis)}V${y(next.cost)}` : "";
    }).join("");
  };
  const [left, top] = [x(arm.constructionMillis), y(arm.curve[0].cost)];
  return svg("g", { class: "curve", style: `color: var(--${arm.id})` },
    svg("path", { class: "drop", d: `M${left} ${top}V${y(0)}` }),
    svg("path", { class: "line", d: steps(true) }),
    svg("path", { class: "line infeasible", d: steps(false) }),
    svg("path", { class: `built${arm.curve[0].feasible ? "" : " hollow"}`, d: SHAPES[ARMS[arm.id].shape], transform: `translate(${left} ${top}) scale(1.25)` }));
}

function progressText(instance, arm, millis) {
  const point = bestAt(arm, millis);
  if (!point) return "still making its first plan";
  const fault = point.leftOut > 0 ? `${counted(point.leftOut, "visit")} left out` : "breaks rules";
  return [costText(instance, point.cost), !point.feasible && html("span", { class: "fault" }, `, ${fault}`)];
}

function scoreChart(instance, width, height, longest) {
  const dearest = Math.max(instance.bestKnown ?? 0, ...instance.arms.flatMap((arm) => arm.curve.map((point) => point.cost))) || 1;
  const top = 1.04 * dearest;
  const unit = costUnit(instance).isTime ? SECONDS_PER_HOUR : 1;
  const [left, right] = [CHART_MARGIN.left, width - CHART_MARGIN.right];
  const floor = height - CHART_MARGIN.bottom;
  const x = (millis) => left + ((right - left) * millis) / longest;
  const y = (cost) => floor - ((floor - CHART_MARGIN.top) * cost) / top;
  return svg("svg", { width, height, "aria-hidden": "true" },
    ticks(0, top, unit * roundStep(top / unit / 6)).map((cost) => [
      svg("path", { class: "grid", d: `M${left} ${y(cost)}H${right}` }),
      svg("text", { x: left - 8, y: y(cost) + 4, "text-anchor": "end" }, COMPACT.format(cost / unit)),
    ]),
    ticks(0, longest, roundStep((55 * longest) / (right - left))).map((millis) =>
      svg("text", { x: x(millis), y: floor + 20, "text-anchor": "middle" }, `${Number((millis / 1000).toPrecision(3))} s`)),
    instance.bestKnown !== null && svg("path", { class: "best-known", d: `M${left} ${y(instance.bestKnown)}H${right}` }),
    instance.arms.map((arm) => armCurve(arm, x, y)));
}

function renderScoreChart(instance) {
  const longest = 1.02 * Math.max(1, ...instance.arms.map((arm) => arm.totalMillis));
  const drawing = html("div");
  const cursor = html("div", { class: "cursor", hidden: true });
  const readout = html("div", { class: "readout" });
  const plot = html("div", { class: "plot", tabindex: 0, role: "slider", "aria-label": "Time in the chart of the cost" },
    drawing, cursor);
  const plotWidth = () => plot.clientWidth - CHART_MARGIN.left - CHART_MARGIN.right;
  let share = 1;
  function read(wanted, showsCursor = true) {
    share = clamp(wanted, 0, 1);
    const millis = share * longest;
    cursor.hidden = !showsCursor;
    cursor.style.left = `${CHART_MARGIN.left + share * plotWidth()}px`;
    fill(readout, html("p", {}, html("b", {}, share === 1 ? "At the end" : `After ${elapsed(millis)}`)),
      instance.arms.map((arm) =>
        html("p", {}, armName(arm, `${shortName(arm)} `), html("span", {}, progressText(instance, arm, millis)))));
    plot.setAttribute("aria-valuenow", Math.round(100 * share));
    plot.setAttribute("aria-valuetext", [...readout.children].map((line) => line.textContent).join(". "));
  }
  plot.addEventListener("pointermove", (event) => read((pointIn(plot, event)[0] - CHART_MARGIN.left) / plotWidth()));
  plot.addEventListener("pointerleave", () => read(1, false));
  onKeys(plot, {
    ArrowLeft: () => read(share - 1 / CHART_STEPS),
    ArrowRight: () => read(share + 1 / CHART_STEPS),
    Home: () => read(0),
    End: () => read(1),
  });
  onResize(plot, () => fill(drawing, scoreChart(instance, plot.clientWidth, plot.clientHeight, longest)));
  const hasInfeasible = instance.arms.some((arm) => !arm.curve[0].feasible);
  fill(byId("chart"),
    html("p", { class: "hint" }, `${costUnit(instance).axis}, over the solver's running time. Lower is better.`),
    plot,
    html("ul", { class: "legend" },
      html("li", {}, "A mark is a method's first plan."),
      hasInfeasible && html("li", {}, sample("not-feasible", "M0 7H22"), "Dashed or hollow: not feasible, so its cost does not count"),
      instance.bestKnown !== null && html("li", {}, sample("best-known", "M0 7H22"), "Best known")),
    readout);
  read(1, false);
}
