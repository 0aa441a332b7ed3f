/**
 * @file Linked highlighting. The editor and the panes never call each other. Each tells the highlighter which part of
 * the source the user points at, and each highlights those of its own items that came from that part.
 */

/** @typedef {[number, number]} Span the start and the exclusive end, as offsets in the source */

/** @returns {Span[]} the span of an item as a list, which is empty if it has none */
export function ownSpan(item) {
  return item.span ? [item.span] : [];
}

/** A line of the source, and perhaps particular spans. */
export class Spot {
  #keys;

  /**
   * @param {Span} line
   * @param {Span[]} spans
   */
  constructor(line, spans = []) {
    this.line = line;
    this.spans = spans;
    this.#keys = new Set(spans.map(String));
  }

  /** An item belongs only to the line on which it starts. Otherwise every line would highlight its whole function. */
  lights(span) {
    return Boolean(span) && this.line[0] <= span[0] && span[0] <= this.line[1];
  }

  /** Whether this is exactly one of the spans that the user points at. */
  hits(span) {
    return this.#keys.size > 0 && this.#keys.has(String(span));
  }

  /** Sets the classes of an element that came from `spans`. */
  paint(element, spans) {
    element.classList.toggle("lit", spans.some((span) => this.lights(span)));
    element.classList.toggle("hit", spans.some((span) => this.hits(span)));
  }
}

export const NOWHERE = new Spot([-1, -1]);

export class Highlighter {
  #listeners = [];
  #cursor = NOWHERE;
  spot = NOWHERE;

  /** @param {(spot: Spot, reveal: boolean) => void} light `reveal` is true only if the user points in another owner */
  listen(owner, light) {
    this.#listeners.push({ owner, light });
  }

  /** @param {Object} [origin] the owner in which the user points; without one, nothing scrolls */
  point(spot, origin) {
    this.spot = spot;
    this.#listeners.forEach(({ owner, light }) => light(spot, origin !== undefined && owner !== origin));
  }

  /** Points at the line of the editor's cursor, which stays highlighted while the mouse points at nothing. */
  rest(spot, origin) {
    this.#cursor = spot;
    this.point(spot, origin);
  }

  release() {
    this.point(this.#cursor);
  }
}
