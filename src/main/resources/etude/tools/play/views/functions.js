/** @file The choice of one function, for the views that draw one at a time. It follows the pointer in the source. */

import { html, setOptions } from "../dom.js";

export class FunctionChooser {
  #host;
  #linesOf;
  #onChoose;
  #functions = [];
  element = html("select.function", { "aria-label": "Function" });

  /**
   * @param {import("./all.js").Host} host
   * @param {(func: Object) => Array<{span: ?import("../highlighter.js").Span}>} linesOf
   * @param {(func: Object) => void} onChoose
   */
  constructor(host, linesOf, onChoose) {
    this.#host = host;
    this.#linesOf = linesOf;
    this.#onChoose = onChoose;
    this.element.addEventListener("change", () => this.#choose(this.element.selectedIndex));
  }

  show(functions, wantedName) {
    this.#functions = functions;
    setOptions(this.element, functions.map(({ name }) => name), wantedName);
    if (functions.length > 0) this.#onChoose(functions[this.element.selectedIndex]);
  }

  /** Switches to a function that has code from the spot, unless the current function has some. */
  follow(spot) {
    const isLit = (func) => func && [func, ...this.#linesOf(func)].some(({ span }) => spot.lights(span));
    if (isLit(this.#functions[this.element.selectedIndex])) return;
    const index = this.#functions.findIndex(isLit);
    if (index >= 0) this.#choose(index);
  }

  #choose(index) {
    this.element.selectedIndex = index;
    this.#host.remember({ function: this.#functions[index].name });
    this.#onChoose(this.#functions[index]);
  }
}
