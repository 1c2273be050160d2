// A panel as it looks now, as a list of the shapes of canvas/shapes.js.
import { cyOf } from "../canvas/bridge.js";
import { around, between } from "../canvas/geometry.js";
import { withAllLabels } from "../canvas/panels.js";
import { regionShapes } from "../canvas/regions.js";
import { widthOf } from "../canvas/type.js";
import { MOST_SLICES } from "../canvas/style.js";
import { palette } from "../page/theme.js";
import { getScene } from "../scene/current.js";

const DASHES = { dashed: [6, 3], dotted: [1.5, 2.5] };
const MARGIN = 12;

function label(element, x, y) {
  const size = element.numericStyle("font-size");
  const lines = (element.style("label") ?? "").split("\n").filter(Boolean);
  const look = {
    size,
    bold: element.style("font-weight") !== "normal",
    fill: element.style("color"),
    opacity: element.numericStyle("opacity"),
  };
  return lines.map((text, at) => ({
    type: "text",
    text,
    x,
    y: y + 1.2 * size * (at - (lines.length - 1) / 2),
    ...look,
  }));
}

function edgeLine(edge) {
  const [from, to] = [edge.sourceEndpoint(), edge.targetEndpoint()];
  const [control] = edge.data("bend") ? edge.controlPoints() : [];
  const curve = (share) =>
    between(between(from, control, share), between(control, to, share), share);
  const points = control ? Array.from({ length: 25 }, (_, at) => curve(at / 24)) : [from, to];
  const look = {
    stroke: edge.style("line-color"),
    width: edge.numericStyle("width"),
    dash: DASHES[edge.style("line-style")],
  };
  return { type: "path", lines: [points], ...look, opacity: edge.numericStyle("opacity") };
}

function edgeLabel(edge) {
  const { x, y } = edge.midpoint();
  const backing = (text) => ({
    type: "box",
    x: text.x,
    y: text.y,
    w: widthOf(text) + 4,
    h: text.size + 3,
    r: 2,
    fill: palette().paper,
    opacity: text.opacity,
  });
  return label(
    edge,
    x + edge.numericStyle("text-margin-x"),
    y + edge.numericStyle("text-margin-y"),
  ).flatMap((text) => [backing(text), text]);
}

function pie(node) {
  if (!node.data("shared") || !node.numericStyle("pie-size")) return [];
  const count = Math.min(MOST_SLICES, node.data("colours").length);
  return Array.from({ length: count }, (_, slice) => {
    const arc = Array.from({ length: 17 }, (__, at) =>
      around(
        node.position(),
        node.width() / 2,
        (2 * Math.PI * (slice + at / 16)) / count - Math.PI / 2,
      ),
    );
    return {
      type: "path",
      lines: [[node.position(), ...arc]],
      closed: true,
      fill: node.style(`pie-${slice + 1}-background-color`),
    };
  });
}

function nodeShapes(node) {
  const { x, y } = node.position();
  const body = (grown) =>
    node.style("shape") === "ellipse"
      ? { type: "circle", x, y, r: node.width() / 2 + grown }
      : {
          type: "box",
          x,
          y,
          w: node.width() + 2 * grown,
          h: node.height() + 2 * grown,
          r: Math.min(8, node.height() / 4),
        };
  const [halo, width, opacity] = ["underlay-opacity", "border-width", "opacity"].map((name) =>
    node.numericStyle(name),
  );
  const isBelow = node.style("text-valign") === "bottom";
  return [
    halo && {
      ...body(node.numericStyle("underlay-padding")),
      fill: node.style("underlay-color"),
      opacity: halo,
    },
    { ...body(0), fill: node.style("background-color"), opacity },
    ...pie(node).map((slice) => ({ ...slice, opacity })),
    width && {
      ...body(0),
      stroke: node.style("border-color"),
      width,
      dash: DASHES[node.style("border-style")],
      opacity,
    },
    ...label(node, x, isBelow ? y + node.height() / 2 + 10 : y),
  ].filter(Boolean);
}

function legendShapes({ title, ramp, low, high, entries }, { x, y, h: height }) {
  const keys =
    entries ??
    ramp.map((colour, at) => [at === 0 ? low : at === ramp.length - 1 ? high : "", colour]);
  const text = (words, left, top) => {
    const shape = { type: "text", text: words, y: top, size: 13, fill: palette().ink };
    return { ...shape, x: left + widthOf(shape) / 2 };
  };
  const row = ([name, fill], at) => {
    const top = y + height + 20 + (entries ? 18 : 10) * at;
    return [
      { type: "box", x: x + MARGIN + 7, y: top, w: 14, h: entries ? 14 : 10, r: 0, fill },
      text(name, x + MARGIN + 20, top),
    ];
  };
  return [text(title, x + MARGIN, y + height), ...keys.flatMap(row)].filter(
    (shape) => shape.text !== "",
  );
}

function boundsOf(shapes) {
  const box = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };
  for (const shape of shapes) {
    const reach = shape.type === "circle" ? shape.r : (shape.width ?? 0) / 2;
    const across = shape.type === "text" ? widthOf(shape) / 2 : (shape.w ?? 0) / 2 + reach;
    const down = (shape.size ?? shape.h ?? 0) / 2 + reach;
    for (const { x, y } of shape.lines?.flat() ?? [shape]) {
      Object.assign(box, {
        x1: Math.min(box.x1, x - across),
        y1: Math.min(box.y1, y - down),
        x2: Math.max(box.x2, x + across),
        y2: Math.max(box.y2, y + down),
      });
    }
  }
  if (!shapes.length) return { x: 0, y: 0, w: 100, h: 100 };
  return {
    x: box.x1 - MARGIN,
    y: box.y1 - MARGIN,
    w: box.x2 - box.x1 + 2 * MARGIN,
    h: box.y2 - box.y1 + 2 * MARGIN,
  };
}

function snapshotNow(panel) {
  const shown = cyOf(panel).elements().not(".hidden");
  const edges = shown.edges().filter((edge) => Number.isFinite(edge.sourceEndpoint().x));
  const drawing = [
    ...(panel === "graph" ? regionShapes() : []),
    ...edges.map(edgeLine),
    ...edges.map(edgeLabel).flat(),
    ...shown.nodes().map(nodeShapes).flat(),
  ];
  const { painting } = getScene();
  const shapes = painting
    ? [...drawing, ...legendShapes(painting.legend, boundsOf(drawing))]
    : drawing;
  const bounds = boundsOf(shapes);
  const paper = {
    type: "box",
    x: bounds.x + bounds.w / 2,
    y: bounds.y + bounds.h / 2,
    w: bounds.w,
    h: bounds.h,
    r: 0,
    fill: palette().paper,
  };
  return { shapes: [paper, ...shapes], bounds };
}

/** `{ shapes, bounds }`, with the paper as the first shape. A figure can be enlarged, so it has all labels. */
export const snapshot = (panel) => withAllLabels(panel, () => snapshotNow(panel));
