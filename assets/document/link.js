// A share link holds a workspace file, deflated, in its fragment: #w=BASE64URL.
import { Refusal } from "../page/notices.js";

const PREFIX = "#w=";
const LONGEST_LINK = 16_000;
const LARGEST_UNPACKED = 20e6;

export async function linkTo(workspace) {
  const packed = await new Response(
    workspace.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  if (packed.byteLength > 0.75 * LONGEST_LINK) return null;
  const text = btoa(String.fromCharCode(...new Uint8Array(packed)));
  return (
    location.origin +
    location.pathname +
    PREFIX +
    text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  );
}

export const isLink = (fragment) => fragment.startsWith(PREFIX);

export async function workspaceIn(fragment) {
  try {
    const text = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(text, (character) => character.charCodeAt(0))]);
    let size = 0;
    const limit = new TransformStream({
      transform(chunk, output) {
        size += chunk.length;
        if (size > LARGEST_UNPACKED) output.error();
        else output.enqueue(chunk);
      },
    });
    return await new Response(
      packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
    ).blob();
  } catch {
    throw new Refusal("This link is damaged or cut short, so it was not opened.");
  }
}
