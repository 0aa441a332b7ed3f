/**
 * @file The text editor: a wrapper around CodeMirror that works with offsets and spans, and takes part in linked
 * highlighting.
 */

import { NOWHERE, Spot } from "../highlighter.js";
import { Marks } from "./marks.js";

/** The rest of a wrapped line starts a little to the right of the line's own indentation. */
function hangWrappedText(mirror, line, element) {
  const columns = Math.min(24, CodeMirror.countColumn(line.text, null, mirror.getOption("tabSize"))) + 2;
  element.style.setProperty("--hang", `${columns}ch`);
}

export class Editor {
  #mirror;
  #highlighter;
  #colours;
  #underlines;
  #hits;
  #litLine = null;
  #hoveredLine = -1;

  /**
   * @param {HTMLElement} parent
   * @param {import("../highlighter.js").Highlighter} highlighter
   * @param {() => void} onEdit called after each change but those of `setText`
   */
  constructor(parent, highlighter, onEdit) {
    this.#highlighter = highlighter;
    this.#mirror = CodeMirror(parent, {
      mode: null,
      lineNumbers: true,
      lineWrapping: true,
      matchBrackets: true,
      indentUnit: 4,
      screenReaderLabel: "Program text. Press Escape and then Tab to leave.",
    });
    this.#colours = new Marks(this.#mirror);
    this.#underlines = new Marks(this.#mirror);
    this.#hits = new Marks(this.#mirror);
    this.#mirror.on("changes", (_, changes) => {
      [this.#colours, this.#underlines, this.#hits].forEach((marks) => marks.freeze());
      if (changes.some((change) => change.origin !== "setValue")) onEdit();
    });
    this.#mirror.on("renderLine", hangWrappedText);
    this.#handleTab();
    this.#followPointing(parent);
    new ResizeObserver(() => this.#mirror.refresh()).observe(parent);
  }

  get text() {
    return this.#mirror.getValue();
  }

  /** Replaces the whole text, as a step that can be undone. */
  setText(text) {
    if (text !== this.text) this.#mirror.setValue(text);
    this.#highlighter.rest(NOWHERE);
  }

  forgetHistory() {
    this.#mirror.clearHistory();
  }

  /** Colours the text from the compiler's own tokens and underlines its diagnostics. */
  annotate({ tokens, diagnostics }) {
    this.#colours.set(tokens, (token) => `token-${token.category}`);
    this.#underlines.set(diagnostics, (diagnostic) => `underline-${diagnostic.severity}`);
  }

  /**
   * Applies the edits of one fix as a single step. They are applied from last to first, so that the other spans stay
   * valid.
   */
  apply(edits) {
    this.#mirror.operation(() => {
      for (const { span, replacement } of [...edits].sort((a, b) => a.span[0] - b.span[0]).reverse()) {
        this.#mirror.replaceRange(replacement, this.#position(span[0]), this.#position(span[1]), "fix");
      }
    });
    this.#mirror.focus();
  }

  select([start, end]) {
    this.#mirror.setSelection(this.#position(end), this.#position(start));
    this.#mirror.focus();
  }

  /** "line:column", counted from 1. */
  describe([start]) {
    const { line, ch } = this.#position(start);
    return `${line + 1}:${ch + 1}`;
  }

  /** The diagnostics whose underline is under the mouse. */
  diagnosticsAt(event) {
    return event.target.matches(".underline-error, .underline-warning") ? this.#underlines.at(this.#under(event)) : [];
  }

  /** The spot for something in a pane that came from `spans`. */
  spotOf(spans) {
    return spans.length === 0 ? NOWHERE : this.#spotOnLine(this.#position(spans[0][0]).line, spans);
  }

  #position(offset) {
    return this.#mirror.posFromIndex(offset);
  }

  #under(event) {
    return this.#mirror.coordsChar({ left: event.clientX, top: event.clientY }, "window");
  }

  #spotOnLine(line, spans) {
    const start = this.#mirror.indexFromPos({ line, ch: 0 });
    return new Spot([start, start + this.#mirror.getLine(line).length], spans);
  }

  /** Tab indents. Directly after Escape it moves the keyboard focus instead, as it does everywhere else. */
  #handleTab() {
    let escaped = false;
    this.#mirror.addKeyMap({
      Tab: (mirror) => mirror.execCommand(mirror.somethingSelected() ? "indentMore" : "insertSoftTab"),
      "Shift-Tab": "indentLess",
    });
    this.#mirror.on("keydown", (_, event) => {
      if (event.key === "Tab") event.codemirrorIgnore = escaped;
      else if (event.key !== "Shift") escaped = event.key === "Escape";
    });
    this.#mirror.on("focus", () => (escaped = false));
  }

  #followPointing(parent) {
    this.#highlighter.listen(this, (spot, reveal) => this.#mirror.operation(() => this.#light(spot, reveal)));
    this.#mirror.on("cursorActivity", (mirror) => {
      this.#highlighter.rest(this.#spotOnLine(mirror.getCursor().line), this);
    });
    parent.addEventListener("mousemove", (event) => {
      const { line } = this.#under(event);
      if (line !== this.#hoveredLine) this.#highlighter.point(this.#spotOnLine(line), this);
      this.#hoveredLine = line;
    });
    parent.addEventListener("mouseleave", () => {
      this.#hoveredLine = -1;
      this.#highlighter.release();
    });
  }

  #light(spot, reveal) {
    if (this.#litLine) this.#mirror.removeLineClass(this.#litLine, "wrap", "lit");
    this.#litLine = null;
    this.#hits.set(spot.spans.map((span) => ({ span })), () => "hit");
    if (spot === NOWHERE) return;
    const start = this.#position(spot.spans[0]?.[0] ?? spot.line[0]);
    this.#litLine = this.#mirror.addLineClass(start.line, "wrap", "lit");
    if (reveal) this.#mirror.scrollIntoView(start, 40);
  }
}
