// The player. A run is recorded once on the server; every step after that is local.
import { separatorId } from "../canvas/ids.js";
import { amend, getDocument } from "../document/store.js";
import { onAction, onKey } from "../page/actions.js";
import { autoplay } from "../page/autoplay.js";
import { choices, controlValue, onControl, setProps, setValue } from "../page/controls.js";
import { byId, h } from "../page/dom.js";
import { tickets } from "../page/events.js";
import { grouped } from "../page/phrases.js";
import { currentTab, onTab, showTab } from "../page/shell.js";
import { setStates } from "../page/states.js";
import { askAbout, getScene, isCurrent, onScene, onTree } from "../scene/current.js";
import { select } from "../scene/selection.js";
import { showRecording, showStep } from "./display.js";

const STEP_TIME = 1400;
const newRun = tickets();
const scrubber = h("input", { type: "range", min: 0, value: 0, "aria-label": "Step" });
let recording = null;
/** The document has a player only while the tab is open. This is what it had last. */
let remembered = { algorithm: "forest-join", step: 0, fine: true, separator: null };

const isOpen = () => currentTab() === "player";
const setting = () => getDocument().player ?? remembered;
const set = (fields) => amend({ player: (remembered = { ...setting(), ...fields }) });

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
  byId("step-count").textContent = `Step ${position + 1} of ${grouped(all.length)}`;
  if (position === all.length - 1) setPlaying(false);
}

const MOVES = {
  first: () => goTo(0),
  back: () => goTo(setting().step - 1),
  forward: () => recording && goTo(stops().find((at) => at > setting().step) ?? Infinity),
  last: () => goTo(Infinity),
};

const { isPlaying, setPlaying } = autoplay(
  "play-steps",
  MOVES.forward,
  () => STEP_TIME / Number(controlValue("speed") ?? 1),
);

function togglePlaying() {
  if (!recording) return;
  if (isPlaying()) return setPlaying(false);
  setPlaying(true);
  if (setting().step === recording.frames.length - 1) goTo(0);
  else MOVES.forward();
}

function showSetting() {
  const { separators } = getScene();
  const { algorithm, separator } = setting();
  setProps("algorithm", { data: choices(getScene().algorithms) });
  setValue("algorithm", algorithm);
  const listed = Object.values(separators).map(({ index, text }) => ({
    value: `${index}`,
    label: text,
  }));
  setProps("only-separator", {
    data: [{ value: "all", label: "All separators" }, ...listed],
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
  if (!(wanted.algorithm in getScene().algorithms))
    Object.assign(wanted, { algorithm: Object.keys(getScene().algorithms)[0], step: 0 });
  if (!getScene().separators[separatorId(wanted.separator)]) wanted.separator = null;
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
  onControl("speed", () => setPlaying(isPlaying()));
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
