/** @file Shows the diagnostics: their count, a list below the editor, and a card when the mouse is on an underline. */

import { button, byId, count, html, prose } from "../dom.js";
import { explain } from "./explanation.js";

const MAX_LISTED = 100;

/** Long enough for the mouse to travel from an underline to its card. */
const LINGER_MILLISECONDS = 250;

export class Problems {
  #editor;
  #language;
  #list = byId("problems");
  #tooltip = byId("tooltip");
  #hovered = null;
  #timer;

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    byId("editor").addEventListener("mouseover", (event) => this.#hover(event));
    byId("editor").addEventListener("mouseleave", () => this.#hideSoon());
    this.#tooltip.addEventListener("mouseenter", () => clearTimeout(this.#timer));
    this.#tooltip.addEventListener("mouseleave", () => this.#hideSoon());
    addEventListener("keydown", () => this.#hide());
  }

  show(diagnostics, language) {
    this.#language = language;
    const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error").length;
    const warnings = diagnostics.length - errors;
    const counts = [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")].filter(Boolean);
    this.#conclude(counts.join(", ") || "No problems", errors > 0 ? "error" : warnings > 0 ? "warning" : "fine");
    this.#list.replaceChildren(...diagnostics.slice(0, MAX_LISTED).map((each) => html("li", {}, this.#card(each))));
    if (diagnostics.length > MAX_LISTED) {
      this.#list.append(html("li.note", {}, `Only the first ${MAX_LISTED} are listed.`));
    }
  }

  /** The program could not be analysed at all. */
  fail(message) {
    this.#conclude("Not checked", "error");
    this.#list.replaceChildren(html("li.note", {}, prose(message)));
  }

  /** The text has changed. A fix would now edit the wrong place, so none can be chosen until the next analysis. */
  suspend() {
    this.#list.inert = true;
    this.#hide();
  }

  #conclude(text, className) {
    Object.assign(byId("verdict"), { textContent: text, className });
    this.#list.inert = false;
  }

  #card({ severity, code, message, span, label, secondary, help }) {
    const explanation = button(code, () => explain(code, this.#language), { class: "explain", title: "Explain" });
    return html(`div.problem.${severity}`, {},
      html("p.summary", {}, html("b", {}, severity), this.#place(span), html("span", {}, prose(message)), explanation),
      label && html("p", {}, prose(label)),
      secondary.map((other) => html("p", {}, this.#place(other.span), html("span", {}, prose(other.text)))),
      help.map(({ text, edits }) =>
        html("p", {},
          html("span", {}, html("i", {}, "help: "), prose(text)),
          edits.length > 0 && button("Apply fix", () => this.#editor.apply(edits), { class: "fix" }))));
  }

  #place(span) {
    if (!span) return null;
    return button(this.#editor.describe(span), () => this.#editor.select(span), { class: "place", title: "Go there" });
  }

  #hover(event) {
    const diagnostics = this.#list.inert ? [] : this.#editor.diagnosticsAt(event);
    if (diagnostics.length === 0) return this.#hideSoon();
    clearTimeout(this.#timer);
    if (diagnostics[0] === this.#hovered) return;
    this.#hovered = diagnostics[0];
    const { left, bottom } = event.target.getBoundingClientRect();
    this.#tooltip.replaceChildren(...diagnostics.map((each) => this.#card(each)));
    Object.assign(this.#tooltip.style, { left: `${Math.max(8, left - 12)}px`, top: `${bottom + 3}px` });
    this.#tooltip.hidden = false;
  }

  #hideSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#hide(), LINGER_MILLISECONDS);
  }

  #hide() {
    this.#hovered = null;
    this.#tooltip.hidden = true;
  }
}
