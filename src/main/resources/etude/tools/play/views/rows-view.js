/** @file The base of a view that is a list of rows and a summary in the bar. */

import { html } from "../dom.js";
import { Rows } from "./rows.js";

export class RowsView {
  summary = html("span.summary");
  tools = [this.summary];

  /** @param {string} name the class of the view's element */
  constructor(host, name, options) {
    this.rows = new Rows(host, options);
    this.element = html(`div.view.${name}`, {}, this.rows.element);
  }

  light(spot, reveal) {
    this.rows.light(spot, reveal);
  }
}
