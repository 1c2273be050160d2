// The atoms as coloured regions, on a canvas beneath the graph panel.
import { byId, h } from "../page/dom.js";
import { shortened } from "../page/phrases.js";
import { mix, onTheme, palette } from "../page/theme.js";
import { cyOf } from "./bridge.js";
import { padded } from "./geometry.js";
import { marksOn, onMarks } from "./marks.js";
import { outlinesOf } from "./outlines.js";
import { paintShapes } from "./shapes.js";
import { DISC } from "./style.js";

/** From an atom's id to its `name`, `colour` and perhaps `paint`. */
let atoms = {};
let outlines = null;
let repaintSoon;

export function setRegionLooks(looks) {
  atoms = looks;
  outlines = null;
  repaintSoon();
}

function currentOutlines() {
  if (outlines) return outlines;
  const cy = cyOf("graph");
  const point = (node) => {
    const { label, atoms: own } = node.data();
    return [
      node.id(),
      { ...node.position(), atoms: own, wide: label.length > 3 ? 3.5 * label.length : 0 },
    ];
  };
  const points = new Map(cy.nodes(".vertex").map(point));
  const edges = cy
    .edges(".plain")
    .map((edge) => [points.get(edge.data("source")), points.get(edge.data("target"))]);
  outlines = outlinesOf(
    [...points.values()],
    edges,
    new Set(cy.nodes(".bulk").map((node) => node.data("atoms")[0])),
  );
  for (const outline of outlines)
    outline.rim = outline.hull && padded(outline.hull, outline.padding);
  return outlines;
}

function strengthOf(atom) {
  const marks = marksOn("atom-graph", atom);
  if (/\b(gone|hidden)\b/.test(marks)) return 0;
  if (/\b(quiet|group-\d)\b/.test(marks)) return 0.3;
  return /\b(focus|lit|core)\b/.test(marks) ? 1.9 : 1;
}

export function regionShapes() {
  const { paper, ink, atoms: colours } = palette();
  const [areas, names, cleared] = [[], [], new Set()];
  for (const { atom, rim, segments, padding, touched, nameSpot } of currentOutlines()) {
    const strength = atoms[atom] ? strengthOf(atom) : 0;
    if (!strength) continue;
    const colour = atoms[atom].paint ?? colours[atoms[atom].colour];
    const opacity = 0.17 * strength;
    if (rim) {
      const path = { type: "path", lines: [rim], closed: true };
      areas.push(
        { ...path, fill: colour, opacity },
        {
          ...path,
          stroke: colour,
          width: strength > 1 ? 2.4 : 1.3,
          opacity: Math.min(1, 0.7 * strength),
        },
      );
    } else {
      areas.push({
        type: "path",
        lines: segments,
        stroke: colour,
        width: 2 * padding,
        opacity: 1.2 * opacity,
      });
    }
    for (const vertex of touched) cleared.add(vertex);
    const text = shortened(atoms[atom].name, 14);
    if (nameSpot)
      names.push({
        type: "text",
        ...nameSpot,
        text,
        size: text.length > 2 ? 14 : 18,
        bold: true,
        fill: mix(colour, ink, 0.65),
        opacity: Math.min(1, strength + 0.2),
      });
  }
  const clearings = [...cleared].map(({ x, y }) => ({
    type: "circle",
    x,
    y,
    r: DISC / 2 + 5,
    fill: paper,
  }));
  return [...areas, ...clearings, ...names];
}

export function start() {
  const cy = cyOf("graph");
  const canvas = h("canvas", { class: "regions" });
  byId("graph-canvas").prepend(canvas);

  function repaint() {
    const scale = devicePixelRatio;
    Object.assign(canvas, { width: cy.width() * scale, height: cy.height() * scale });
    const context = canvas.getContext("2d");
    context.setTransform(
      scale * cy.zoom(),
      0,
      0,
      scale * cy.zoom(),
      scale * cy.pan("x"),
      scale * cy.pan("y"),
    );
    paintShapes(context, regionShapes());
  }

  let frame = 0;
  repaintSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(repaint);
  };
  cy.on("drag", () => setRegionLooks(atoms));
  cy.on("viewport resize", repaintSoon);
  onTheme(repaintSoon);
  onMarks(repaintSoon);
}
