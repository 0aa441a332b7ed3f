/**
 * @file The output of a run. It is drawn once per frame and only its end is kept, so a lot of output cannot freeze the
 * page.
 */

import { html } from "../dom.js";

const MAX_CHARACTERS = 50_000;

export class Output {
  #element;

  /** @type {Array<{text: string, stream: "out"|"err"}>} */
  #pieces = [];
  #length = 0;
  #wasCut = false;
  #frame = null;

  constructor(element) {
    this.#element = element;
  }

  clear() {
    this.#pieces = [];
    this.#length = 0;
    this.#wasCut = false;
    this.flush();
  }

  write(text, stream) {
    const last = this.#pieces.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#pieces.push({ text, stream });
    this.#length += text.length;
    this.#frame ??= requestAnimationFrame(() => this.flush());
  }

  flush() {
    cancelAnimationFrame(this.#frame);
    this.#frame = null;
    this.#cut();
    const element = this.#element;
    const wasAtEnd = element.scrollTop + element.clientHeight >= element.scrollHeight - 4;
    element.replaceChildren(...this.#pieces.map(({ text, stream }) => html(`span.${stream}`, {}, text)));
    if (this.#wasCut) element.prepend(html("i", {}, "Earlier output is not shown.\n"));
    if (wasAtEnd) element.scrollTop = element.scrollHeight;
  }

  #cut() {
    while (this.#length > MAX_CHARACTERS) {
      const first = this.#pieces[0];
      const excess = Math.min(first.text.length, this.#length - MAX_CHARACTERS);
      first.text = first.text.slice(excess);
      if (first.text === "") this.#pieces.shift();
      this.#length -= excess;
      this.#wasCut = true;
    }
  }
}
