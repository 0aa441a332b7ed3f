/**
 * @file The stored form of a link: "v1." and then the state as JSON, in UTF-8, compressed with zlib, in unpadded
 * base64url. Links stay in lecture notes for years, so this reader must stay when another version is added.
 * docs/playground.md describes the fields.
 */

const VERSION = 1;
const DAMAGED = "This link is damaged; perhaps only part of it was copied.";

/** A short link can inflate to gigabytes. No program that the compiler takes comes near this size. */
const MAX_BYTES = 64 << 20;

/** @returns {Promise<string>} the fragment, without its "#" */
export async function encode(state) {
  const bytes = await pipe(JSON.stringify(state), new CompressionStream("deflate"));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** @returns {Promise<Object>} the stored state, in which only `language` and `source` are sure to be present */
export async function decode(fragment) {
  const [, version, payload] = /^v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new Error("This link was made by a newer release of Etude.");
  const stored = Number(version) === VERSION ? await unpack(payload).catch(() => null) : null;
  if (typeof stored?.language !== "string" || typeof stored.source !== "string") throw new Error(DAMAGED);
  return stored;
}

async function unpack(payload) {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return JSON.parse(new TextDecoder().decode(await pipe(bytes, new DecompressionStream("deflate"))));
}

async function pipe(data, transform) {
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new RangeError("too large for a link");
      controller.enqueue(chunk);
    },
  });
  const result = new Blob([data]).stream().pipeThrough(transform).pipeThrough(limit);
  return new Uint8Array(await new Response(result).arrayBuffer());
}
