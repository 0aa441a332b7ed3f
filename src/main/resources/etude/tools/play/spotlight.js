/**
 * @file Linked highlighting. The editor and the panes never speak to each other: each tells the spotlight what the
 * user points at, in terms of the source, and each lights whatever of its own came from there.
 */

/** @typedef {[number, number]} Span the start and the exclusive end, as offsets in the source */

/** @returns {Span[]} the span of a thing that has at most one */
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

  /** A thing belongs to the line on which it starts; otherwise every line would light its whole function. */
  lights(span) {
    return Boolean(span) && this.line[0] <= span[0] && span[0] <= this.line[1];
  }

  /** Whether this is one of the very spans pointed at. */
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

export class Spotlight {
  #listeners = [];
  #cursor = NOWHERE;
  spot = NOWHERE;

  /** @param {(spot: Spot, reveal: boolean) => void} light asked to reveal the spot only if another pointed at it */
  listen(owner, light) {
    this.#listeners.push({ owner, light });
  }

  /** @param {Object} [origin] the owner in which the user points; without one, nothing scrolls */
  point(spot, origin) {
    this.spot = spot;
    this.#listeners.forEach(({ owner, light }) => light(spot, origin !== undefined && owner !== origin));
  }

  /** Points at the line of the editor's cursor, where the light rests while the mouse is on nothing. */
  rest(spot, origin) {
    this.#cursor = spot;
    this.point(spot, origin);
  }

  release() {
    this.point(this.#cursor);
  }
}
