// The best score over time, for every arm on one chart. The height is the cost; a dashed line is not yet feasible.

const CHART_MARGIN = { left: 48, right: 16, top: 22, bottom: 28 };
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
    svg("path", { class: "built", d: SHAPES[ARMS[arm.id].shape], transform: `translate(${left} ${top}) scale(1.25)` }));
}

/** Each arm's name and end of construction, beside its mark. Labels that would touch move apart. */
function curveLabels(arms, x, y, width) {
  let above = -Infinity;
  return [...arms].sort((a, b) => b.curve[0].cost - a.curve[0].cost).map((arm) => {
    const left = x(arm.constructionMillis);
    const fitsRight = left < width / 2;
    above = Math.max(y(arm.curve[0].cost) - 10, above + 15);
    return svg("text", { class: "label", x: left + (fitsRight ? 8 : -8), y: above, "text-anchor": fitsRight ? "start" : "end" },
      `${shortName(arm)}, built in ${elapsed(arm.constructionMillis)}${arm.curve[0].feasible ? "" : ", not feasible"}`);
  });
}

function scoreChart(instance, width, height, longest) {
  const dearest = Math.max(instance.bestKnown ?? 0, ...instance.arms.flatMap((arm) => arm.curve.map((point) => point.cost))) || 1;
  const top = 1.04 * dearest;
  const [left, right] = [CHART_MARGIN.left, width - CHART_MARGIN.right];
  const floor = height - CHART_MARGIN.bottom;
  const x = (millis) => left + ((right - left) * millis) / longest;
  const y = (cost) => floor - ((floor - CHART_MARGIN.top) * cost) / top;
  return svg("svg", { width, height, "aria-hidden": "true" },
    ticks(0, top, roundStep(top / 6)).map((cost) => [
      svg("path", { class: "grid", d: `M${left} ${y(cost)}H${right}` }),
      svg("text", { x: left - 8, y: y(cost) + 4, "text-anchor": "end" }, COMPACT.format(cost)),
    ]),
    ticks(0, longest, roundStep((70 * longest) / width)).map((millis) =>
      svg("text", { x: x(millis), y: floor + 20, "text-anchor": "middle" }, `${Number((millis / 1000).toPrecision(3))} s`)),
    instance.bestKnown !== null && [
      svg("path", { class: "best-known", d: `M${left} ${y(instance.bestKnown)}H${right}` }),
      svg("text", { x: left + 4, y: y(instance.bestKnown) + 15 }, "best known"),
    ],
    instance.arms.map((arm) => armCurve(arm, x, y)),
    curveLabels(instance.arms, x, y, width));
}

function renderScoreChart(instance) {
  const longest = 1.02 * Math.max(1, ...instance.arms.map((arm) => arm.totalMillis));
  const drawing = html("div");
  const cursor = html("div", { class: "cursor", hidden: true });
  const readout = html("div", { class: "readout" });
  const plot = html("div", { class: "plot", tabindex: 0, role: "slider", "aria-label": "Time in the chart of the best score" },
    drawing, cursor);
  const plotWidth = () => plot.clientWidth - CHART_MARGIN.left - CHART_MARGIN.right;
  const heading = (when) => html("p", {}, html("b", {}, `Score ${when} `),
    instance.scoreScale > 1 && html("small", {}, `in 1/${number(instance.scoreScale)} of the file's units`));
  let share = 1;
  function read(wanted, showsCursor = true) {
    share = clamp(wanted, 0, 1);
    const millis = share * longest;
    cursor.hidden = !showsCursor;
    cursor.style.left = `${CHART_MARGIN.left + share * plotWidth()}px`;
    fill(readout, heading(share === 1 ? "at the end" : `at ${elapsed(millis)}`), instance.arms.map((arm) =>
      html("p", {}, armName(arm, `${shortName(arm)} `), html("code", {}, bestAt(arm, millis)?.score ?? "constructing"))));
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
  fill(byId("chart"),
    html("p", { class: "hint" }, "Cost, lower is better. A mark is the end of construction; dashes are not yet feasible."),
    plot, readout);
  read(1, false);
}
