// In a small drawing, edges bend around the nodes in their way, and labels slide off each other.
import { onCurve, toSegment } from "./geometry.js";

const MOST_NODES = 60;
const MOST_EDGES = 120;
const BENDS = [0, 50, -50, 90, -90, 130, -130];
const SAMPLES = Array.from({ length: 19 }, (_, at) => (at + 1) / 20);
const SLIDES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];

const boxOf = (node) => ({
  ...node.position(),
  id: node.id(),
  w: node.data("width") ?? 28,
  h: node.data("height") ?? 26,
});
const overlap = (a, b) =>
  Math.max(0, (a.w + b.w) / 2 - Math.abs(a.x - b.x)) *
  Math.max(0, (a.h + b.h) / 2 - Math.abs(a.y - b.y));

function cheapest(candidates, cost) {
  let best = { cost: Infinity };
  for (const candidate of candidates) {
    const own = cost(candidate);
    if (own < best.cost) best = { candidate, cost: own };
    if (own === 0) break;
  }
  return best.candidate;
}

export function route(cy, edges = cy.edges(".link, .extra")) {
  const nodes = cy.nodes().not(".badge");
  if (nodes.length > MOST_NODES || edges.length > MOST_EDGES) return;
  const boxes = nodes.map(boxOf);
  const taken = [...boxes];
  const longestFirst = edges
    .toArray()
    .sort((a, b) => (b.data("label")?.length ?? 0) - (a.data("label")?.length ?? 0));
  const lines = longestFirst.map((edge) => ({
    edge,
    p: edge.source().position(),
    q: edge.target().position(),
  }));
  cy.batch(() => {
    for (const { edge, p, q } of lines) {
      const others = boxes.filter(
        ({ id }) => id !== edge.data("source") && id !== edge.data("target"),
      );
      const hits = (bend) =>
        SAMPLES.filter((share) =>
          others.some((box) => overlap({ ...onCurve(p, q, bend, share), w: 8, h: 8 }, box)),
        ).length;
      const bend = cheapest(BENDS, hits);

      const size = { w: 7 * (edge.data("label")?.length ?? 0) + 6, h: 18 };
      const spots = [0, 16, -16].flatMap((lift) =>
        SLIDES.map((share) => ({ ...onCurve(p, q, bend + 2 * lift, share), ...size })),
      );
      const crossings = (label) =>
        lines.filter((line) => line.edge !== edge && toSegment(label, line.p, line.q) < 13).length;
      const spot = cheapest(spots, (label) =>
        taken.reduce((sum, box) => sum + overlap(label, box), 25 * crossings(label)),
      );
      // A label with no room waits until its edge is pointed at.
      const crowded = taken.some((box) => overlap(spot, box) > 24);
      if (edge.data("label") && !crowded) taken.push(spot);
      edge.data({ bend, spot, crowded });
    }
  });
  // Cytoscape centres a label between the nodes' rims, which is known only once the bends are set.
  const middles = longestFirst.map((edge) => edge.midpoint());
  cy.batch(() => {
    longestFirst.forEach((edge, at) => {
      const [spot, middle] = [edge.data("spot"), middles[at]];
      if (Number.isFinite(middle?.x))
        edge.data({ labelX: spot.x - middle.x, labelY: spot.y - middle.y });
    });
  });
}
