/** @file A row of tabs in the ARIA pattern: it is one stop for the Tab key, and the arrow keys move within it. */

import { button, html } from "../dom.js";

export class Tabs {
  #panel;
  #tabs;

  /**
   * @param {HTMLElement} panel
   * @param {Map<string, {title: string, hint: string}>} choices
   * @param {(name: string) => void} onChoose
   */
  constructor(panel, choices, onChoose) {
    this.#panel = panel;
    this.#tabs = Array.from(choices, ([name, { title, hint }]) =>
      button(title, () => onChoose(name), {
        id: `${panel.id}-${name}`,
        role: "tab",
        title: hint,
        "aria-controls": panel.id,
        "data-name": name,
      }));
    const onkeydown = (event) => this.#move(event);
    this.element = html("div.tabs", { role: "tablist", "aria-label": "View", onkeydown }, this.#tabs);
  }

  select(name) {
    for (const tab of this.#tabs) {
      const isSelected = tab.dataset.name === name;
      tab.setAttribute("aria-selected", isSelected);
      tab.tabIndex = isSelected ? 0 : -1;
      if (isSelected) this.#panel.setAttribute("aria-labelledby", tab.id);
    }
  }

  #move(event) {
    const here = this.#tabs.indexOf(event.target);
    const wanted = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined || event.altKey) return;
    event.preventDefault();
    const tab = this.#tabs.at(wanted % this.#tabs.length);
    tab.focus();
    tab.click();
  }
}
