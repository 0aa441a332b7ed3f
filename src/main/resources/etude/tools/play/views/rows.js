/**
 * @file A scrolling list of rows that came from the source. All rows have one height, so only those on the screen need
 * to exist, and a list of a million is as quick as a list of ten. The keyboard moves an active row, which is
 * highlighted as if the mouse pointed at it.
 */

import { html } from "../dom.js";
import { NOWHERE, ownSpan } from "../highlighter.js";
import { afterKey } from "./keys.js";

export const ROW_HEIGHT = 20;
const SPARE_ROWS = 20;

export class Rows {
  #host;
  #options;
  #window = html("div.window", { role: "none" });
  #sheet = html("div.sheet", { role: "none" }, this.#window);
  #id = crypto.randomUUID();
  #spot = NOWHERE;
  #first = 0;
  #last = 0;
  items = [];
  active = -1;

  /**
   * @param {import("./all.js").Host} host
   * @param {Object} options
   * @param {string} options.label
   * @param {(item: Object, index: number) => HTMLElement} options.render makes a row
   * @param {(item: Object) => import("../highlighter.js").Span[]} [options.spansOf]
   * @param {HTMLElement} [options.header] a row that stays at the top
   * @param {(first: number, last: number) => void} [options.onDraw] told which rows now exist
   * @param {boolean} [options.isTree]
   */
  constructor(host, options) {
    this.#host = host;
    this.#options = { spansOf: ownSpan, ...options };
    options.header?.setAttribute("aria-hidden", true);
    this.element = html("div.rows", {
      role: options.isTree ? "tree" : "listbox",
      tabindex: 0,
      "aria-label": options.label,
      style: { "--row-height": `${ROW_HEIGHT}px` },
      onscroll: () => this.#drawIfNeeded(),
      onkeydown: (event) => this.#press(event),
      onmouseleave: () => host.release(),
    }, options.header, this.#sheet);
    new ResizeObserver(() => this.#drawIfNeeded()).observe(this.element);
  }

  /** Adds an element that scrolls with the rows. */
  overlay(element) {
    this.#sheet.append(element);
  }

  setItems(items) {
    this.items = items;
    this.active = Math.min(this.active, items.length - 1);
    this.#sheet.style.height = `${items.length * ROW_HEIGHT}px`;
    // The old rows still give the element its old height, so the browser would not scroll back for a shorter list.
    this.element.scrollTop = Math.min(this.element.scrollTop, items.length * ROW_HEIGHT - this.#height());
    this.#draw();
  }

  light(spot, reveal) {
    this.#spot = spot;
    const revealSpan = (isWanted) => this.reveal((item) => this.#options.spansOf(item).some(isWanted));
    if (reveal && !revealSpan((span) => spot.hits(span))) revealSpan((span) => spot.lights(span));
    this.#paint();
  }

  /** Scrolls to the first wanted row, unless some are clearly visible already. Returns whether there is such a row. */
  reveal(isWanted) {
    const [top, bottom] = this.#inSight();
    const seen = this.items.slice(top, bottom).findIndex(isWanted);
    const isCutOff = bottom < this.items.length && isWanted(this.items[bottom]) && seen > (bottom - top) / 2;
    if (seen >= 0 && !isCutOff) return true;
    const index = seen >= 0 ? top + seen : this.items.findIndex(isWanted);
    if (index >= 0) this.#scrollTo(index - Math.floor((bottom - top) / 4));
    return index >= 0;
  }

  activate(wanted) {
    if (this.items.length === 0) return;
    this.active = Math.max(0, Math.min(this.items.length - 1, wanted));
    const [top, bottom] = this.#inSight();
    if (this.active < top) this.#scrollTo(this.active);
    if (this.active >= bottom) this.#scrollTo(this.active + 1 - (bottom - top));
    this.#host.point(this.#spansAt(this.active));
    this.#paint();
  }

  #spansAt(index) {
    return this.#options.spansOf(this.items[index]);
  }

  /** The first row that is wholly in sight, and the one after the last. */
  #inSight() {
    const { scrollTop } = this.element;
    return [Math.ceil(scrollTop / ROW_HEIGHT), Math.floor((scrollTop + this.#height()) / ROW_HEIGHT)];
  }

  #height() {
    return Math.max(0, this.element.clientHeight - (this.#options.header?.offsetHeight ?? 0));
  }

  #scrollTo(index) {
    this.element.scrollTop = index * ROW_HEIGHT;
    this.#drawIfNeeded();
  }

  #drawIfNeeded() {
    const [top, bottom] = this.#inSight();
    if (Math.max(0, top - 1) < this.#first || Math.min(this.items.length, bottom + 1) > this.#last) this.#draw();
  }

  #draw() {
    const [top, bottom] = this.#inSight();
    this.#first = Math.max(0, top - SPARE_ROWS);
    this.#last = Math.min(this.items.length, bottom + SPARE_ROWS);
    const rows = this.items.slice(this.#first, this.#last).map((item, offset) => this.#row(item, this.#first + offset));
    this.#window.style.top = `${this.#first * ROW_HEIGHT}px`;
    this.#window.replaceChildren(...rows);
    this.#options.onDraw?.(this.#first, this.#last);
    this.#paint();
  }

  #row(item, index) {
    const row = this.#options.render(item, index);
    row.id = `${this.#id}-${index}`;
    row.classList.add("row");
    row.setAttribute("role", this.#options.isTree ? "treeitem" : "option");
    // Rows that scroll under a resting mouse are entered too, but the user is not pointing at them.
    row.addEventListener("mouseenter", () => {
      row.addEventListener("mousemove", () => this.#host.point(this.#spansAt(index)), { once: true });
    });
    row.addEventListener("click", () => this.activate(index));
    row.addEventListener("dblclick", () => this.#host.visit(this.#spansAt(index)));
    return row;
  }

  #paint() {
    this.element.removeAttribute("aria-activedescendant");
    Array.from(this.#window.children).forEach((row, offset) => {
      const index = this.#first + offset;
      this.#spot.paint(row, this.#spansAt(index));
      row.setAttribute("aria-selected", index === this.active);
      if (index === this.active) this.element.setAttribute("aria-activedescendant", row.id);
    });
  }

  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter" && this.active >= 0) {
      event.preventDefault();
      return this.#host.visit(this.#spansAt(this.active));
    }
    const [top, bottom] = this.#inSight();
    const wanted = afterKey(event.key, this.active, this.items.length, bottom - top);
    if (wanted === undefined) return;
    event.preventDefault();
    this.activate(wanted);
  }
}
