// Small tools for things that happen over time.

/** A pair of functions: one to listen, and one to tell the listeners in the order they came. */
export function signal() {
  const listeners = [];
  return [
    (listener) => void listeners.push(listener),
    (...values) => listeners.forEach((listener) => listener(...values)),
  ];
}

export function debounced(milliseconds, action) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** However often it is called, the action runs once, just before the next frame is painted. */
export function oncePerFrame(action) {
  let frame = 0;
  return () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(action);
  };
}

/** Gives out tickets. A ticket tells whether it is still the latest, so late replies can be dropped. */
export function tickets() {
  let latest = 0;
  return () => {
    const own = ++latest;
    return () => own === latest;
  };
}

export const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));
