// A page of small drawings of the trees around the current one.
import { onAction } from "../page/actions.js";
import { byId, h, svg } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { currentTab, onTab } from "../page/shell.js";
import { onTheme, palette } from "../page/theme.js";
import { askAbout, getScene, getTree, onScene, onTree } from "../scene/current.js";
import { GALLERY_PAGE } from "../server/constants.js";
import { showPlace } from "./stepping.js";

const PAGE = BigInt(GALLERY_PAGE);
const [WIDTH, HEIGHT, MARGIN] = [100, 60, 7];
const newPage = tickets();
let first = null;

const short = (number) => (`${number}`.length > 9 ? `…${`${number}`.slice(-5)}` : `${number}`);

function miniatureMaker() {
  const atoms = getScene().nodes.filter(({ classes }) => classes === "atom");
  const scaled = (axis, size) => {
    const values = atoms.map(({ position }) => position[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) =>
      high > low ? MARGIN + ((value - low) / (high - low)) * (size - 2 * MARGIN) : size / 2,
    );
  };
  const [xs, ys] = [scaled("x", WIDTH), scaled("y", HEIGHT)];
  const r = Math.min(4.5, 16 / Math.sqrt(atoms.length));
  const colours = palette().atoms;
  const dots = () =>
    atoms.length > 250
      ? []
      : atoms.map(({ data }, at) =>
          svg("circle", { cx: xs[at], cy: ys[at], r, fill: colours[data.colour] }),
        );
  return (links) => {
    const d = links.map(([a, b]) => `M${xs[a]} ${ys[a]}L${xs[b]} ${ys[b]}`).join("");
    return svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": true },
      svg("path", { d, "stroke-width": Math.max(0.3, r / 3) }),
      dots(),
    );
  };
}

function markCurrent() {
  for (const card of byId("gallery").children)
    card.setAttribute("aria-pressed", card.dataset.place === getTree().place);
}

async function showPage(start) {
  first = start;
  const isLatest = newPage();
  const trees = await askAbout("gallery", { places: [`${start}`] });
  if (!trees || !isLatest()) return;
  const miniature = miniatureMaker();
  const card = ({ place, links }) => {
    const label = short(BigInt(place) + 1n);
    return h(
      "button",
      {
        "data-place": place,
        "data-action": "open-tree",
        "data-value": place,
        "aria-label": `Tree ${label}`,
      },
      miniature(links),
      h("span", {}, label),
    );
  };
  byId("gallery").replaceChildren(...trees.map(card));
  const { whole, trees: all } = getScene();
  byId("gallery-range").textContent =
    `${short(start + 1n)} to ${short(start + BigInt(trees.length))} of ${whole ? all.text : "the trees of the part in view"}`;
  markCurrent();
}

function follow() {
  if (currentTab() !== "trees" || !getTree() || getScene().core.length) return;
  const start = (BigInt(getTree().place) / PAGE) * PAGE;
  return start === first ? markCurrent() : showPage(start);
}

export function start() {
  const forget = () => (first = null);
  onScene(forget);
  onTheme(forget);
  for (const listen of [onTree, onTab, onTheme]) listen(follow);
  onAction("open-tree", (place) => showPlace(BigInt(place)));
  onAction("gallery-page", (step) => {
    const start = (first ?? 0n) + BigInt(step) * PAGE;
    return start >= 0n && start < BigInt(getScene().trees.inView) && showPage(start);
  });
}
