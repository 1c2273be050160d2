// The overlays of G⁺, its 2-pairs and the missing intersections, and the paper's parameters.
import { setMarks } from "../canvas/marks.js";
import { getDocument, setOptions } from "../document/store.js";
import { say } from "../page/caption.js";
import { onControl, setChecked } from "../page/controls.js";
import { byId } from "../page/dom.js";
import { grouped } from "../page/phrases.js";
import { currentTab, onTab } from "../page/shell.js";
import { askAbout, getScene, isCurrent, onScene, onTree } from "../scene/current.js";

const OVERLAYS = ["plus", "two-pairs", "intersections"];

async function showParameters() {
  if (currentTab() !== "player" || !isCurrent() || getScene().core.length) return;
  const found = await askAbout("parameters");
  const entries = Object.entries(found ?? {}).map(
    ([name, value]) => `${name.replace("_delta", "Δ(T)")} = ${grouped(value)}`,
  );
  byId("parameters").textContent = entries.join(",  ");
}

export function start() {
  for (const name of OVERLAYS) {
    onControl(`overlay-${name}`, (isOn) => {
      const others = getDocument().options.overlays.filter((other) => other !== name);
      setOptions({ overlays: isOn ? [...others, name] : others });
    });
  }
  onScene(({ overlays }) => {
    for (const name of OVERLAYS)
      setChecked(`overlay-${name}`, getDocument().options.overlays.includes(name));
    setMarks("overlays", overlays.sentence ? overlays : null);
    say("overlays", overlays.sentence);
    byId("overlay-note").textContent = overlays.sentence;
  });
  onTree(showParameters);
  onTab(showParameters);
}
