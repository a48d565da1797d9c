// Replays the clusters that the run reported at each temperature.

const REPLAY_MILLIS = 6000;
/** The temperature's own figure is in squared units of the coordinates, and tells a reader nothing. */
const WARMTH = ["Hot", "Warm", "Cool", "Cold"];
/** Blue, as all that is the annealing's: a group is not yet a vehicle. The shades only tell neighbours apart. */
const GROUP_SHADES = ["#1d5fd6", "#6fb7f5", "#31459b", "#2f9be8", "#8f9ff2"];

/** The nodes of each cluster at a frame. Cluster -1 holds the visits that take no part. */
function clustersAt(instance, frames, last) {
  const clusterOfVisit = new Int32Array(instance.visits.length).fill(-1);
  for (const { moves } of frames.slice(0, last + 1)) {
    for (let i = 0; i < moves.length; i += 2) clusterOfVisit[moves[i]] = moves[i + 1];
  }
  const clusters = new Map();
  clusterOfVisit.forEach((cluster, visit) => {
    if (!clusters.has(cluster)) clusters.set(cluster, []);
    clusters.get(cluster).push(instance.visits[visit].node);
  });
  return clusters;
}

/** A spoke ties each visit to the middle of its cluster, so the clusters show without their colours too. */
function drawClusters(canvas, instance, camera, clusters) {
  const context = freshContext(canvas);
  const { node } = camera.projection(canvas);
  const spacing = spacingOf(instance, camera, canvas);
  const middles = [];
  context.lineWidth = 1 / context.getTransform().a;
  for (const [cluster, nodes] of clusters) {
    const points = nodes.map(node);
    context.strokeStyle = context.fillStyle = cluster < 0 ? cssColor("muted") : GROUP_SHADES[cluster % GROUP_SHADES.length];
    if (cluster >= 0) {
      const middle = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
      middles.push([middle, context.fillStyle]);
      context.globalAlpha = clamp(3 / Math.sqrt(points.length), 0.04, 0.55);
      points.forEach((point) => strokeThrough(context, [middle, point]));
      context.globalAlpha = 1;
    }
    drawDots(context, points, dotRadius(spacing));
  }
  const radius = clamp(40 / Math.sqrt(middles.length), 2, 7);
  const ink = cssColor("ink");
  for (const [middle, color] of middles) {
    context.fillStyle = ink;
    drawDots(context, [middle], radius);
    context.fillStyle = color;
    drawDots(context, [middle], 0.65 * radius);
  }
  drawMarkers(context, "depot", instance.depots.map(node));
}

/** The count of clusters over the frames, as the backdrop of the slider. */
function splitChart(frames) {
  const most = Math.max(...frames.map((frame) => frame.clusters));
  const d = `M0 ${most}${frames.map((frame, i) => `V${most - frame.clusters}H${i + 1}`).join("")}V${most}z`;
  const chart = (name) => svg("svg", { class: name, viewBox: `0 0 ${frames.length} ${most}`, preserveAspectRatio: "none" },
    svg("path", { d }));
  return html("div", { class: "splits", "aria-hidden": "true" }, chart("all"), chart("passed"));
}

/** What the groups have to do with the routes, in this run's own figures. */
function groupsText(arm) {
  const groups = arm.annealing.at(-1).clusters;
  const vehicles = arm.best.routes.length;
  return `This run ended with ${counted(groups, "group")}, and its final plan uses ${counted(vehicles, "vehicle")}. `
    + "A group is only a sketch of a route: later stages may move visits between routes, drop a route or add one.";
}

/** Time counts only at a velocity above 0, which is the paper's default and not ours. Vehicles that differ start apart. */
function methodText(instance, arm, { velocity, asPublished }) {
  const byTime = (velocity === null ? asPublished || arm.id === "paper" : velocity > 0)
    && instance.visits.some((visit) => visit.closes !== null);
  const first = arm.annealing[0].clusters;
  const start = first === 1 ? "with all visits in one group" : `with ${counted(first, "group")}, since vehicles differ in whom they can serve`;
  const course = arm.annealing.at(-1).clusters <= first ? "No group had to split as it cooled."
    : `As it “cools” it tells visits apart more finely, and the groups split by place${byTime ? " and by time, so they may overlap on the map" : ""}.`;
  return `The annealing starts “hot”, ${start}. ${course}`;
}

function replayOf(instance, arm, report) {
  const frames = arm.annealing;
  const last = frames.length - 1;
  const camera = new Camera(instance.layout);
  const canvas = html("canvas", { role: "img", "aria-label": "The visits, each tied to the middle of its group" });
  const readout = html("div");
  const splits = splitChart(frames);
  const slider = html("input", { type: "range", id: "temperature", min: 0, max: last, value: last, "aria-label": "Temperature" });
  const play = button("Play", () => (playing === null ? start() : stop()), { class: "primary" });
  let playing = null;
  function show() {
    const index = slider.valueAsNumber;
    const { clusters } = frames[index];
    const warmth = WARMTH[last === 0 ? WARMTH.length - 1 : Math.round((index / last) * (WARMTH.length - 1))];
    fill(readout, figures([["Temperature", warmth], ["Groups", number(clusters)], ["Step", `${index + 1} of ${last + 1}`]]));
    slider.setAttribute("aria-valuetext", `${warmth}, ${counted(clusters, "group")}`);
    splits.style.setProperty("--ahead", `${(100 * (last - index)) / frames.length}%`);
    drawClusters(canvas, instance, camera, clustersAt(instance, frames, index));
  }
  function start() {
    if (slider.valueAsNumber === last) slider.value = 0;
    show();
    play.textContent = "Pause";
    playing = setInterval(() => {
      if (slider.valueAsNumber === last || !slider.isConnected) return stop();
      slider.stepUp();
      return show();
    }, Math.min(400, REPLAY_MILLIS / frames.length));
  }
  function stop() {
    clearInterval(playing);
    playing = null;
    play.textContent = "Play";
  }
  slider.addEventListener("input", () => {
    stop();
    show();
  });
  onResize(canvas, show);
  return html("div", { class: "card replay" },
    html("div", { class: "stage" }, canvas),
    html("div", { class: "controls" },
      readout,
      html("div", {}, splits, slider,
        html("p", { class: "ends" }, ["Hot", "Groups at each step", "Cold"].map((text) => html("span", {}, text)))),
      play,
      html("p", { class: "hint method-note" }, methodText(instance, arm, report)),
      html("p", { class: "hint groups-note" }, groupsText(arm))));
}

function renderAnnealing(instance, report) {
  const arms = instance.arms.filter((arm) => arm.annealing.length > 0);
  const isExpected = instance.arms.some((arm) => arm.id === "da" || arm.id === "paper");
  const show = (arm) => fill(byId("replay"), arm
    ? replayOf(instance, arm, report)
    : html("p", { class: "card note" }, "No annealing took place: there was nothing to group, or the run ended before it began."));
  const choices = arms.map((arm) => [arm, armName(arm, shortName(arm))]);
  document.querySelectorAll("#annealing, [href='#annealing']").forEach((part) => (part.hidden = !isExpected));
  fill(byId("annealing-tools"), segmented("Method that is replayed", choices, arms[0], show));
  show(arms[0]);
}
