// Plane geometry on points { x, y }.

export const distance = (p, q) => Math.sqrt((p.x - q.x) ** 2 + (p.y - q.y) ** 2);
export const between = (p, q, share) => ({
  x: p.x + (q.x - p.x) * share,
  y: p.y + (q.y - p.y) * share,
});
export const around = ({ x, y }, radius, angle) => ({
  x: x + radius * Math.cos(angle),
  y: y + radius * Math.sin(angle),
});
const turn = (p, q, r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);

export function centroid(points) {
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}

export function toSegment(point, p, q) {
  const along =
    ((point.x - p.x) * (q.x - p.x) + (point.y - p.y) * (q.y - p.y)) / (distance(p, q) ** 2 || 1);
  return distance(point, between(p, q, Math.max(0, Math.min(1, along))));
}

/** Andrew's monotone chain. */
export function convexHull(points) {
  const sorted = points.toSorted((p, q) => p.x - q.x || p.y - q.y);
  const half = (ordered) => {
    const chain = [];
    for (const point of ordered) {
      while (chain.length > 1 && turn(chain.at(-2), chain.at(-1), point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return sorted.length < 2 ? sorted : [...half(sorted), ...half(sorted.toReversed())];
}

/** How far a point is from a convex hull; 0 inside it. */
export function toHull(point, hull) {
  const sides = hull.map((corner, at) => [corner, hull[(at + 1) % hull.length]]);
  if (hull.length > 2 && sides.every(([p, q]) => turn(p, q, point) >= 0)) return 0;
  return Math.min(...sides.map(([p, q]) => toSegment(point, p, q)));
}

export function padded(hull, padding) {
  const angles = Array.from({ length: 32 }, (_, at) => (at * Math.PI) / 16);
  return convexHull(
    hull.flatMap((corner) => angles.map((angle) => around(corner, padding, angle))),
  );
}

/** The segments of a shortest spanning tree, by Prim's algorithm. */
export function spanningSegments([first, ...others]) {
  const waiting = others.map((point) => ({ point, from: first }));
  const segments = [];
  while (waiting.length) {
    const length = ({ point, from }) => distance(point, from);
    const nearest = waiting.reduce((best, entry) => (length(entry) < length(best) ? entry : best));
    waiting.splice(waiting.indexOf(nearest), 1);
    segments.push([nearest.from, nearest.point]);
    for (const entry of waiting)
      if (distance(entry.point, nearest.point) < length(entry)) entry.from = nearest.point;
  }
  return segments;
}

/** The point at `share` of an edge from p to q whose control point lies `bend` to its side. */
export function onCurve(p, q, bend, share) {
  const side = (2 * share * (1 - share) * bend) / (distance(p, q) || 1);
  const { x, y } = between(p, q, share);
  return { x: x - (q.y - p.y) * side, y: y + (q.x - p.x) * side };
}

/** The area that two boxes { x, y, w, h }, centred on x and y, have in common. */
export const overlap = (a, b) =>
  Math.max(0, (a.w + b.w) / 2 - Math.abs(a.x - b.x)) *
  Math.max(0, (a.h + b.h) / 2 - Math.abs(a.y - b.y));
