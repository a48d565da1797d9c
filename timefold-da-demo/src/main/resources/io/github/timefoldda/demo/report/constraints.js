// What each constraint stream takes off each arm's score at the end.

function penaltyCell({ level, matches, amount }) {
  if (matches === 0) return cell(level === "soft" ? "0" : html("span", { class: "met" }, "✓ met"));
  return cell([
    html("b", { class: level !== "soft" && "fault" }, level !== "soft" && "✕ ", signed(-amount)),
    html("small", {}, `${number(matches)} ${matches === 1 ? "match" : "matches"}`),
  ]);
}

function renderConstraints({ arms }) {
  const head = html("tr", {}, columnHead("Constraint"), arms.map((arm) => columnHead(armName(arm, shortName(arm)))));
  const rows = arms[0].best.penalties.map(({ name, level }, row) =>
    html("tr", {},
      html("th", { scope: "row" }, name, html("small", {}, level)),
      arms.map((arm) => penaltyCell(arm.best.penalties[row]))));
  fill(byId("constraints"), table("Score per constraint", head, rows, "penalties"));
}
