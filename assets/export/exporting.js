// The export buttons. Figures are made here, and data files on the server.
import { fileStem } from "../document/saving.js";
import { onAction } from "../page/actions.js";
import { closeDialog } from "../page/shell.js";
import { download } from "../page/transfer.js";
import { askAbout } from "../scene/current.js";
import { toPng, toSvg } from "./pictures.js";
import { snapshot } from "./snapshot.js";
import { toTikz } from "./tikz.js";

const WRITERS = { svg: toSvg, png: toPng, tex: toTikz };

export function start() {
  onAction("figure", async (name) => {
    const [panel, kind] = name.split(".");
    closeDialog();
    download(`${fileStem()}-${name}`, await WRITERS[kind](snapshot(panel)));
  });
  onAction("export", async (kind) => {
    closeDialog();
    const text = await askAbout("export", { kind });
    // Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
    const mark = kind.endsWith(".csv") && /\P{ASCII}/u.test(text) ? "\ufeff" : "";
    if (text !== null) download(`${fileStem()}-${kind}`, mark + text);
  });
}
