/** @file The code for a target. */

import { button, count, html } from "../dom.js";
import { complain, notify } from "../notice.js";
import { colour } from "./listing.js";
import { RowsView } from "./rows-view.js";

export class CodeView extends RowsView {
  constructor(host) {
    super(host, "code", {
      label: "Code",
      render: ({ text }, index) => html("div", {}, html("span.gutter", {}, String(index + 1)), colour(text)),
    });
    // Rows that are off the screen do not exist, so they cannot be selected.
    this.tools.push(button("Copy", () => this.#copy()));
  }

  show({ lines }) {
    this.summary.textContent = count(lines.length, "line");
    this.rows.setItems(lines);
  }

  #copy() {
    navigator.clipboard.writeText(this.rows.items.map(({ text }) => `${text}\n`).join("")).then(
      () => notify("Code copied."),
      () => complain("The browser refused the clipboard."));
  }
}
