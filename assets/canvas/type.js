// The pictures' type. Each machine has its own font, so text is measured and never estimated.
import { h } from "../page/dom.js";

export const FONT = "Inter, system-ui, Segoe UI, Helvetica, Arial, sans-serif";

export const fontOf = ({ bold, size }) => `${bold ? 600 : 400} ${size}px ${FONT}`;

const RULER_SIZE = 100;
const [plainRuler, boldRuler] = [false, true].map((bold) =>
  Object.assign(h("canvas").getContext("2d"), { font: fontOf({ bold, size: RULER_SIZE }) }),
);

export const widthOf = ({ text, size, bold }) =>
  ((bold ? boldRuler : plainRuler).measureText(text).width * size) / RULER_SIZE;

/** The largest size, up to `size`, at which no line is wider than `width`. */
export const sizeToFit = (lines, { size, bold }, width) =>
  Math.min(size, ...lines.map((text) => width / widthOf({ text, size: 1, bold })));
