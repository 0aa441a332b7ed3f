/**
 * @file One layer of styled spans in the editor. Only those near the screen are made, since a big program has
 * hundreds of thousands. A mark moves with its text, which keeps the colours in place until the next analysis.
 */

/** CodeMirror takes quadratic time in the marks of one line. */
const MAX_PER_LINE = 200;

export class Marks {
  #mirror;
  #items = null;
  #classOf;

  /** From each of CodeMirror's marks to the item that it shows. */
  #shown = new Map();

  constructor(mirror) {
    this.#mirror = mirror;
    mirror.on("viewportChange", () => requestAnimationFrame(() => this.#draw()));
  }

  /**
   * @param {Array<{span: ?import("../highlighter.js").Span}>} items
   * @param {(item: Object) => string} classOf
   */
  set(items, classOf) {
    this.#items = items;
    this.#classOf = classOf;
    this.#draw();
  }

  /** The text has changed, so the spans are out of date and no more marks may be made from them. */
  freeze() {
    this.#items = null;
  }

  /** The items that are marked at a position. */
  at(position) {
    return this.#mirror.findMarksAt(position).map((mark) => this.#shown.get(mark)).filter(Boolean);
  }

  #draw() {
    if (!this.#items) return;
    const { from, to } = this.#mirror.getViewport();
    const [first, last] = [from, to].map((line) => this.#mirror.indexFromPos({ line, ch: 0 }));
    const near = this.#items.filter(({ span }) => span && span[1] >= first && span[0] <= last);
    const perLine = new Map();
    this.#mirror.operation(() => {
      this.#shown.forEach((_, mark) => mark.clear());
      this.#shown.clear();
      for (const item of near) {
        const [start, end] = this.#visibleRange(item.span);
        perLine.set(start.line, (perLine.get(start.line) ?? 0) + 1);
        if (perLine.get(start.line) > MAX_PER_LINE) continue;
        this.#shown.set(this.#mirror.markText(start, end, { className: this.#classOf(item) }), item);
      }
    });
  }

  /** An empty span, such as that of a missing token, is shown on the character before it or after it. */
  #visibleRange(span) {
    const [start, end] = span.map((offset) => this.#mirror.posFromIndex(offset));
    if (span[0] < span[1]) return [start, end];
    const ch = Math.max(0, start.ch - 1);
    return [{ line: start.line, ch }, { line: start.line, ch: ch + 1 }];
  }
}
