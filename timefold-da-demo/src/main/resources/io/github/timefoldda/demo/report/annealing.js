// Replays the clusters that the run reported at each temperature.

const REPLAY_MILLIS = 6000;
const TEMPERATURE = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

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
    context.strokeStyle = context.fillStyle = cluster < 0 ? cssColor("muted") : routeColor(cluster);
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

function replayOf(instance, frames) {
  const last = frames.length - 1;
  const camera = new Camera(instance.layout);
  const canvas = html("canvas", { role: "img", "aria-label": "The visits, each tied to the middle of its cluster" });
  const readout = html("div");
  const splits = splitChart(frames);
  const slider = html("input", { type: "range", id: "temperature", min: 0, max: last, value: last, "aria-label": "Temperature" });
  const play = button("Play", () => (playing === null ? start() : stop()), { class: "primary" });
  let playing = null;
  function show() {
    const index = slider.valueAsNumber;
    const { temperature, clusters } = frames[index];
    const degrees = temperature >= 1e6 ? COMPACT.format(temperature) : TEMPERATURE.format(temperature);
    fill(readout, figures([["Temperature", degrees], ["Clusters", number(clusters)], ["Step", `${index + 1} of ${last + 1}`]]));
    slider.setAttribute("aria-valuetext", `temperature ${degrees}, ${counted(clusters, "cluster")}`);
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
        html("p", { class: "ends" }, ["Hot", "Clusters at each step", "Cold"].map((text) => html("span", {}, text)))),
      play,
      html("p", { class: "hint" },
        "When it is hot, every visit belongs to one cluster. As it cools, the clusters split, until there is one for "
        + "each vehicle needed. These are the temperatures of this run, with each visit in its most likely cluster. "
        + "The routes start from the last step.")));
}

function renderAnnealing(instance) {
  const arms = instance.arms.filter((arm) => arm.annealing.length > 0);
  const show = (arm) => fill(byId("replay"), arm
    ? replayOf(instance, arm.annealing)
    : html("p", { class: "card note" }, "No annealing took place in this run."));
  const choices = arms.map((arm) => [arm, armName(arm, shortName(arm))]);
  fill(byId("annealing-tools"), segmented("Arm of the replay", choices, arms[0], show));
  show(arms[0]);
}
