// A snapshot as SVG, and as PNG.
import { paintShapes } from "../canvas/shapes.js";
import { FONT } from "../canvas/type.js";
import { h, svg } from "../page/dom.js";

const LONGEST_SIDE = 6000;
export const rounded = (number) => Math.round(number * 100) / 100;

function element(shape) {
  const { type, x, y, w, h: height, r, fill, stroke, width, dash, opacity } = shape;
  const make = (tag, own, ...children) => {
    const paint = {
      fill: fill ?? "none",
      stroke,
      "stroke-width": width,
      "stroke-dasharray": dash?.join(" "),
      "stroke-linecap": dash && "butt",
      opacity: opacity < 1 && opacity,
    };
    const entries = Object.entries({ ...own, ...paint }).map(([name, value]) => [
      name,
      typeof value === "number" ? rounded(value) : value,
    ]);
    return svg(tag, Object.fromEntries(entries), ...children);
  };
  if (type === "circle") return make("circle", { cx: x, cy: y, r });
  if (type === "box")
    return make("rect", { x: x - w / 2, y: y - height / 2, width: w, height, rx: r });
  // XML has no way to write control characters.
  if (type === "text")
    return make(
      "text",
      { x, y: y + 0.35 * shape.size, "font-size": shape.size, "font-weight": shape.bold && 600 },
      shape.text.replace(/\p{Cc}/gu, " "),
    );
  const line = (points) =>
    `M${points.map((point) => `${rounded(point.x)} ${rounded(point.y)}`).join("L")}${shape.closed ? "Z" : ""}`;
  return make("path", { d: shape.lines.map(line).join("") });
}

export function toSvg({ shapes, bounds }) {
  const [x, y, width, height] = [bounds.x, bounds.y, bounds.w, bounds.h].map(rounded);
  const common = {
    "font-family": FONT,
    "text-anchor": "middle",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  const picture = svg(
    "svg",
    { viewBox: `${x} ${y} ${width} ${height}`, width, height, ...common },
    shapes.flatMap((shape) => ["\n", element(shape)]),
  );
  return `${new XMLSerializer().serializeToString(picture)}\n`;
}

export function toPng({ shapes, bounds }) {
  const scale = Math.min(4, LONGEST_SIDE / Math.max(bounds.w, bounds.h));
  const canvas = h("canvas", {
    width: Math.floor(bounds.w * scale),
    height: Math.floor(bounds.h * scale),
  });
  const context = canvas.getContext("2d");
  context.setTransform(scale, 0, 0, scale, -bounds.x * scale, -bounds.y * scale);
  paintShapes(context, shapes);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
