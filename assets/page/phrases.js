// Numbers and lists as they stand in sentences.
export const grouped = (number) => number.toLocaleString("en");

export const counted = (number, noun, plural = `${noun}s`) =>
  `${grouped(number)} ${number === 1 ? noun : plural}`;

export const listing = (items, most) =>
  [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(", ");

export const shortened = (text, most) =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** Trees are stored from 0 and shown from 1. Their numbers can have thousands of digits. */
export const ordinal = (index) => `${BigInt(index) + 1n}`;
