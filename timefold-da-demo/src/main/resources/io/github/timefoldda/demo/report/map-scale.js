// The scale bar of a map.

const SHORTEST_SCALE = 45;

/** A round length of at least some units of the layout, as its size in those units and its text. */
function scaleOf(instance, least) {
  const { layout, measures } = instance;
  const about = layout.trueToScale ? "" : "about ";
  const speed = measures.kilometresPerHour;
  const perKilometre = layout.perKilometre ?? (speed && (layout.perLength * SECONDS_PER_HOUR) / speed);
  if (perKilometre) {
    const length = roundStep(least / perKilometre);
    return [length * perKilometre, (layout.perKilometre ? "" : about) + kilometres(length)];
  }
  const isTime = drivesSeconds(instance);
  const length = (isTime && least / layout.perLength > 30 ? clockStep : roundStep)(least / layout.perLength);
  return [length * layout.perLength, `${about}${lengthText(instance, length)}${isTime ? " of driving" : ""}`];
}

function showScale(element, instance, pixelsPerUnit) {
  const [size, text] = scaleOf(instance, SHORTEST_SCALE / pixelsPerUnit);
  // A map of one point has no scale.
  element.hidden = highest(instance.layout.x) + highest(instance.layout.y) === 0;
  fill(element, text, html("div", { style: `width: ${size * pixelsPerUnit}px` }));
}
