// The player. A run is recorded once on the server; every step after that is local.

import { amend, getDocument } from "../document/store.js";
import { onAction, onKey, setPressed } from "../page/actions.js";
import { choices, onControl, setProps, setValue, valueOf } from "../page/controls.js";
import { byId, h } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { currentTab, onTab, showTab } from "../page/shell.js";
import { setStates } from "../page/states.js";
import { askAbout, getScene, isCurrent, onScene, onTree } from "../scene/current.js";
import { select } from "../scene/selection.js";
import { showRecording, showStep } from "./display.js";

const STEP_TIME = 1400;
const newRun = tickets();
const scrubber = h("input", { type: "range", min: 0, value: 0, "aria-label": "Step" });
let recording = null;
let timer = null;
/** The document has a player only while the tab is open. This is what it had last. */
let remembered = { algorithm: "forest-join", step: 0, fine: true, separator: null };

const isOpen = () => currentTab() === "player";
const setting = () => getDocument().player ?? remembered;
const set = (fields) => amend({ player: (remembered = { ...setting(), ...fields }) });

function algorithms() {
  const { kind, whole, core } = getScene();
  const unions = {
    "forest-join": "Forest Join",
    "max-weight": kind === "graph" ? "AG-max-weight" : "Union-max-weight",
    "min-weight": "UJ-min-weight",
  };
  const finding =
    kind === "graph"
      ? { atoms: "Finding the atoms (MCS-M, then merging)" }
      : { gyo: "The GYO reduction" };
  return { ...(core.length ? {} : unions), ...(whole || core.length ? finding : {}) };
}

/** The frames at which the chosen grain stops. */
const stops = () =>
  [...recording.frames.keys()].filter((at) => setting().fine || recording.frames[at].coarse);

function goTo(step) {
  if (!recording) return;
  const all = stops();
  const position = Math.max(
    0,
    all.findLastIndex((at) => at <= step),
  );
  set({ step: all[position] });
  showStep(recording, all[position]);
  Object.assign(scrubber, { max: all.length - 1, value: position });
  byId("step-count").textContent = `Step ${position + 1} of ${all.length.toLocaleString("en")}`;
  if (position === all.length - 1) setPlaying(false);
}

const MOVES = {
  first: () => goTo(0),
  back: () => goTo(setting().step - 1),
  forward: () => recording && goTo(stops().find((at) => at > setting().step) ?? Infinity),
  last: () => goTo(Infinity),
};

function setPlaying(isPlaying) {
  clearInterval(timer);
  timer = isPlaying ? setInterval(MOVES.forward, STEP_TIME / Number(valueOf("speed") ?? 1)) : null;
  setPressed("play-steps", isPlaying);
}

function togglePlaying() {
  if (!recording) return;
  if (timer) return setPlaying(false);
  setPlaying(true);
  if (setting().step === recording.frames.length - 1) goTo(0);
  else MOVES.forward();
}

function showSetting() {
  const { separators } = getScene();
  const { algorithm, separator } = setting();
  setProps("algorithm", { data: choices(algorithms()) });
  setValue("algorithm", algorithm);
  const listed = Object.values(separators).map(({ index, text }) => ({
    value: `${index}`,
    label: text,
  }));
  setProps("only-separator", {
    data: [{ value: "all", label: "All, one after the other" }, ...listed],
    limit: 200,
  });
  setValue("only-separator", `${separator ?? "all"}`);
  setStates({
    "many-separators":
      algorithm === "forest-join" && (listed.length > 6 || !getScene().whole || separator !== null),
  });
}

async function record(fields = {}) {
  const isLatest = newRun();
  setPlaying(false);
  recording = null;
  if (!isOpen() || !isCurrent()) return showRecording(null);
  const wanted = { ...setting(), ...fields };
  if (!(wanted.algorithm in algorithms()))
    Object.assign(wanted, { algorithm: Object.keys(algorithms())[0], step: 0 });
  if (!getScene().separators[`s${wanted.separator}`]) wanted.separator = null;
  set(wanted);
  showSetting();
  const reply = await askAbout("run");
  if (!reply || !isLatest()) return;
  recording = reply;
  setProps("grain", { disabled: !recording.fine });
  setValue("grain", recording.fine && setting().fine ? "fine" : "coarse");
  showRecording(recording);
  goTo(setting().step);
}

export function start() {
  byId("scrubber").append(scrubber);
  scrubber.addEventListener("input", () => recording && goTo(stops()[scrubber.valueAsNumber]));
  onControl("algorithm", (algorithm) => {
    document.activeElement?.blur();
    return record({ algorithm, step: 0, separator: null });
  });
  onControl("only-separator", (value) =>
    record({ separator: value === "all" ? null : Number(value), step: 0 }),
  );
  onControl("grain", (grain) => {
    set({ fine: grain === "fine" });
    goTo(setting().step);
  });
  onControl("speed", () => setPlaying(Boolean(timer)));
  onAction("step", (move) => MOVES[move]());
  onAction("play-steps", togglePlaying);
  const keys = {
    Home: MOVES.first,
    ArrowLeft: MOVES.back,
    ArrowRight: MOVES.forward,
    End: MOVES.last,
    " ": togglePlaying,
  };
  for (const [key, action] of Object.entries(keys)) onKey(key, () => isOpen() && void action());

  onTab(() => {
    if (!getDocument()) return;
    if (isOpen()) select(null);
    else if (getDocument().player) amend({ player: null });
    return record();
  });
  onScene((_, { isOpened }) => {
    if (!isOpened) return;
    remembered = { ...remembered, step: 0, separator: null };
    if (getDocument().player) showTab("player");
  });
  onTree((_, previous) => record(previous ? { step: 0 } : {}));
}
