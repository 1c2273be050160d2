// A play button: it repeats a step until it is paused.
import { setPressed } from "./actions.js";

/** `period` gives the milliseconds between steps, and is asked whenever playing starts. */
export function autoplay(action, step, period) {
  let timer = null;
  return {
    isPlaying: () => timer !== null,
    setPlaying(isOn) {
      clearInterval(timer);
      timer = isOn ? setInterval(step, period()) : null;
      setPressed(action, isOn);
    },
  };
}
