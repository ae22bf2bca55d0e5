// A plain sketch of the joints and members, for while the structure cannot yet be solved and drawn in full.

import { shape } from "./dom.js";

const [WIDTH, HEIGHT, MARGIN] = [440, 170, 28];
const plainNumber = (text) => (text.trim() ? Number(text) : NaN);

/** Null where fewer than two joints have a place in plain numbers: units and fractions are the solver's to read. */
export function outline(model) {
  const known = [...placesOf(model)].filter(([, place]) => place.every(Number.isFinite));
  if (known.length < 2) return null;
  const points = fitted(known);
  const members = model.members.filter(({ from, to }) => points.has(from) && points.has(to));
  const lines = members.map(({ from, to }) => shape("path", { d: `M${points.get(from)}L${points.get(to)}` }));
  const joints = model.joints.filter((joint) => points.has(joint.id)).flatMap((joint) => {
    const [x, y] = points.get(joint.id);
    return [
      joint.support !== "free" && shape("rect", { x: x - 9, y: y + 3, width: 18, height: 7 }),
      shape("circle", { cx: x, cy: y, r: 3 }),
      shape("text", { x: x + 6, y: y - 7 }, joint.name),
    ];
  });
  return shape("svg", { class: "outline", viewBox: `0 0 ${WIDTH} ${HEIGHT}` }, lines, joints);
}

function placesOf(model) {
  if (model.isFrame) return new Map(model.joints.map(({ id, x, y }) => [id, [x, y].map(plainNumber)]));
  const places = new Map([[model.joints[0].id, [0, 0]]]);
  for (const { from, to, length } of model.members) {
    places.set(to, [plainNumber(length) > 0 ? places.get(from)[0] + plainNumber(length) : NaN, 0]);
  }
  return places;
}

function fitted(places) {
  const [across, up] = [0, 1].map((axis) => {
    const values = places.map(([, place]) => place[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, size: most - least || 1e-9 };
  });
  const scale = Math.min((WIDTH - 2 * MARGIN) / across.size, (HEIGHT - 2 * MARGIN) / up.size);
  return new Map(places.map(([id, [x, y]]) =>
    [id, [WIDTH / 2 + (x - across.middle) * scale, HEIGHT / 2 - (y - up.middle) * scale]]));
}
