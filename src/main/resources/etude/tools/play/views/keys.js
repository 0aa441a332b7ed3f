/** @file The keys that move through a list, which are the same in every view. */

/** The index to which a key moves in a list, or undefined if it is not a navigation key. */
export function afterKey(key, index, length, page) {
  const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -length, End: length }[key];
  return step === undefined ? undefined : Math.max(0, Math.min(length - 1, index + step));
}
