// Which parts of the plane are taken, by boxes { x, y, w, h } that are centred on x and y.
import { overlap } from "./geometry.js";

function* cellsOf({ x, y, w, h }, size) {
  for (let column = Math.floor((x - w / 2) / size); column * size <= x + w / 2; column += 1)
    for (let row = Math.floor((y - h / 2) / size); row * size <= y + h / 2; row += 1)
      yield `${column} ${row}`;
}

/** `size` is about that of a box. */
export function occupancy(size) {
  const cells = new Map();
  return {
    take(box) {
      for (const cell of cellsOf(box, size))
        (cells.get(cell) ?? cells.set(cell, []).get(cell)).push(box);
    },
    isFree(box) {
      for (const cell of cellsOf(box, size))
        if (cells.get(cell)?.some((other) => overlap(box, other))) return false;
      return true;
    },
  };
}
