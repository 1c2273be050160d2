// A snapshot as a LaTeX document that needs only TikZ, and whose picture can be pasted into a paper.
import { channels } from "../page/theme.js";
import { rounded } from "./pictures.js";

/** In points: the width of a column of text. */
const LONGEST_SIDE = 400;
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );
const COMMANDS = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "-": "-{}",
  "–": "--",
  "…": "\\dots{}",
  "∅": "$\\emptyset$",
  "№": "No.",
  "’": "'",
  ο: "o",
};

/** pdflatex stops at a character that it has no glyph for, so such a one is spelt by its code. */
function escaped(character) {
  if (character in COMMANDS) return COMMANDS[character];
  if ("#$%&_{}".includes(character)) return `\\${character}`;
  if (
    /^([ -~ßæÆøØœŒłŁ]|[a-zA-Z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327])$/u.test(
      character.normalize("NFD"),
    ) &&
    character < "ſ"
  )
    return character;
  const greek = GREEK[character.codePointAt(0) - "α".codePointAt(0)];
  return greek ? `$\\${greek}$` : `[U+${character.codePointAt(0).toString(16).toUpperCase()}]`;
}

export function toTikz({ shapes, bounds }) {
  const scale = Math.min(0.6, LONGEST_SIDE / Math.max(bounds.w, bounds.h));
  const length = (value) => `${rounded(value * scale)}pt`;
  const at = ({ x, y }) =>
    `(${rounded((x - bounds.x) * scale)},${rounded((y - bounds.y) * scale)})`;
  const colours = new Map();
  const colour = (css) => colours.get(css) ?? colours.set(css, `atomviz${colours.size}`).get(css);

  function command(shape) {
    const { type, x, y, w, h, r, fill, stroke, width, dash, opacity } = shape;
    const options = [
      fill && `${type === "text" ? "text" : "fill"}=${colour(fill)}`,
      stroke && `draw=${colour(stroke)}, line width=${length(width)}`,
      dash && `line cap=butt, dash pattern=on ${length(dash[0])} off ${length(dash[1])}`,
      opacity < 1 && `opacity=${rounded(opacity)}`,
      type === "box" && r && `rounded corners=${length(r)}`,
      type === "text" &&
        `scale=${Math.max(0.01, rounded((shape.size * scale) / 10))}, font=\\sffamily${shape.bold ? "\\bfseries" : ""}`,
    ]
      .filter(Boolean)
      .join(", ");
    if (type === "text")
      return `\\node[${options}] at ${at(shape)} {${[...shape.text.normalize()].map(escaped).join("")}};`;
    if (type === "circle") return `\\path[${options}] ${at(shape)} circle[radius=${length(r)}];`;
    if (type === "box")
      return `\\path[${options}] ${at({ x: x - w / 2, y: y - h / 2 })} rectangle ${at({ x: x + w / 2, y: y + h / 2 })};`;
    return `\\path[${options}] ${shape.lines.map((line) => line.map(at).join(" -- ") + (shape.closed ? " -- cycle" : "")).join("\n    ")};`;
  }

  const commands = shapes.map(command);
  return [
    "\\documentclass{article}",
    `\\usepackage[paperwidth=${length(bounds.w)}, paperheight=${length(bounds.h + 2 / scale)}, margin=0pt]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    "\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]",
    ...[...colours].map(
      ([css, name]) => `  \\definecolor{${name}}{RGB}{${channels(css).map(Math.round)}}`,
    ),
    `  \\useasboundingbox (0,0) rectangle ${at({ x: bounds.x + bounds.w, y: bounds.y + bounds.h })};`,
    ...commands.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
    "\\end{document}",
    "",
  ].join("\n");
}
