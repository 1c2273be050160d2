// The browser's storage, which may be full or forbidden.

/** `area` is "localStorage" or "sessionStorage". */
export function stored(area, key) {
  try {
    return JSON.parse(window[area].getItem(`atomviz.${key}`));
  } catch {
    return null;
  }
}

/** Returns whether it worked. Null removes the entry. */
export function store(area, key, value) {
  try {
    if (value === null) window[area].removeItem(`atomviz.${key}`);
    else window[area].setItem(`atomviz.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(area, prefix) {
  try {
    const keys = Object.keys(window[area]).filter((key) => key.startsWith(`atomviz.${prefix}`));
    return keys.map((key) => key.slice("atomviz.".length));
  } catch {
    return [];
  }
}

export const randomId = () =>
  [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
