// The selected cluster's genes and profiles, and the gene sets that are over-represented.
import { endsOf } from "../canvas/ids.js";
import { getDocument } from "../document/store.js";
import { onAction } from "../page/actions.js";
import { showChart } from "../page/controls.js";
import { byId, h, table } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { notify } from "../page/notices.js";
import { counted } from "../page/phrases.js";
import { currentTab, onTab } from "../page/shell.js";
import { setStates } from "../page/states.js";
import { copyText } from "../page/transfer.js";
import { askAbout, getScene, isCurrent, onScene } from "../scene/current.js";
import { goTo } from "../scene/navigation.js";
import { getSelection, onSelection } from "../scene/selection.js";

const newDetails = tickets();
let genes = [];

/** One atom, or two: a pair, the ends of an edge, or two that a separator joins. */
function chosenAtoms() {
  const { atoms, link, separator } = getSelection() ?? {};
  const sides = getScene()
    .separators[separator]?.groups.slice(0, 2)
    .map(([atom]) => atom);
  return (atoms ?? (link ? endsOf(link) : sides) ?? []).map((id) => getScene().atoms[id]);
}

async function showCluster(atoms, isLatest) {
  if (!atoms.length) return setStates({ cluster: false });
  const reply = await askAbout("cluster", { atoms: atoms.map(({ index }) => index) });
  if (!reply || !isLatest()) return;
  ({ genes } = reply);
  const [names, count] = [
    atoms.map(({ name }) => name).join(" and "),
    counted(genes.length, "gene"),
  ];
  byId("cluster-title").textContent =
    atoms.length > 1 ? `${names} share ${count}` : `${names}: ${count}`;
  byId("cluster-genes").textContent = genes.join(", ");
  setStates({ cluster: true });
  showChart("profile-chart", reply.profiles);
  showChart("heatmap-chart", reply.heatmap);
  byId("cluster-title").closest("[data-show]").scrollIntoView({ block: "nearest" });
}

async function showEnrichment(atoms, isLatest) {
  if (!getDocument().geneSets) return byId("enrichment").replaceChildren();
  const reply = await askAbout("enrichment", { atom: atoms.length === 1 ? atoms[0].index : null });
  if (!reply || !isLatest()) return;
  const rows = reply.rows.map((row) => [
    h("button", { class: "plain", onclick: () => goTo("atom", row.atom) }, row.name),
    row.gene_set,
    `${row.genes.length}/${row.set_size}`,
    row.q.toPrecision(2).replace(/^0\.000.*/, row.q.toExponential(1)),
  ]);
  const found = rows.length
    ? table(["Atom", "Gene set", "Genes", "q"], rows)
    : h("p", {}, "No gene set overlaps.");
  byId("enrichment").replaceChildren(found, h("p", { class: "muted" }, reply.method));
}

async function show() {
  const isLatest = newDetails();
  if (currentTab() !== "clusters" || !isCurrent()) return;
  const atoms = chosenAtoms();
  await Promise.all([showCluster(atoms, isLatest), showEnrichment(atoms, isLatest)]);
}

export function start() {
  for (const listen of [onSelection, onScene, onTab]) listen(show);
  onAction("copy-genes", async () => {
    if (await copyText(genes.join("\n")))
      notify("copied", `Copied ${counted(genes.length, "gene")}.`);
  });
}
