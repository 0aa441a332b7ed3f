/** @file The list of passes, and the IR after the chosen one as a difference from the IR before it. */

import { html, prose } from "../dom.js";
import { afterKey } from "./keys.js";
import { colour } from "./listing.js";
import { RowsView } from "./rows-view.js";

const SIGNS = { same: "", added: "+", removed: "−" };

export class PassesView extends RowsView {
  #host;
  #steps = [];
  #chosen = -1;
  #shownStep = null;
  #id = crypto.randomUUID();
  #list = html("div.steps", { role: "listbox", tabindex: 0, "aria-label": "Passes" });

  constructor(host) {
    super(host, "passes", {
      label: "IR after the pass",
      render: ({ text, change }) => html(`div.${change}`, {}, html("span.gutter", {}, SIGNS[change]), colour(text)),
    });
    this.#host = host;
    this.element.prepend(this.#list);
    this.#list.addEventListener("keydown", (event) => {
      const wanted = afterKey(event.key, this.#chosen, this.#steps.length, 10);
      if (wanted === undefined) return;
      event.preventDefault();
      this.#choose(wanted);
    });
  }

  show({ steps, step, lines }) {
    this.#steps = steps;
    this.#list.replaceChildren(...steps.map((each, index) => this.#option(each, index)));
    this.#mark(steps.findIndex(({ name }) => name === step));
    const { description } = steps[this.#chosen];
    this.summary.replaceChildren(html("b", {}, step), " ", ...prose(description));
    this.summary.title = description;
    this.rows.setItems(lines);
    if (this.#shownStep !== null && this.#shownStep !== step) this.rows.reveal(({ change }) => change !== "same");
    this.#shownStep = step;
  }

  #option({ name, description, added, removed }, index) {
    const isIdle = index > 0 && added + removed === 0;
    const attributes = {
      id: `${this.#id}-${index}`,
      role: "option",
      title: `${name} ${description}${isIdle ? " (changed nothing here)" : ""}`,
      onclick: () => this.#choose(index),
    };
    return html(isIdle ? "div.step.idle" : "div.step", attributes,
      html("span.name", {}, name),
      added > 0 && html("span.plus", {}, SIGNS.added + added),
      removed > 0 && html("span.minus", {}, SIGNS.removed + removed));
  }

  #choose(index) {
    this.#mark(index);
    this.#host.choose({ step: this.#steps[index].name });
  }

  #mark(chosen) {
    this.#chosen = chosen;
    const options = Array.from(this.#list.children);
    options.forEach((option, index) => option.setAttribute("aria-selected", index === chosen));
    this.#list.setAttribute("aria-activedescendant", options[chosen].id);
    options[chosen].scrollIntoView({ block: "nearest" });
  }
}
