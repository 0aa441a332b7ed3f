/** @file The tokens, one to a row. */

import { count, html } from "../dom.js";
import { RowsView } from "./rows-view.js";

const MAX_TEXT = 200;

export class TokensView extends RowsView {
  #source = "";

  constructor(host) {
    super(host, "tokens", {
      label: "Tokens",
      header: html("div.header", {}, ["At", "Kind", "Text"].map((title) => html("span", {}, title))),
      render: ({ kind, category, span }) =>
        html("div", {},
          html("span.faint", {}, host.describe(span)),
          html("span", {}, kind),
          html(`span.token-${category}`, {}, this.#textOf(span))),
    });
  }

  show({ tokens }, source) {
    this.#source = source;
    this.summary.textContent = count(tokens.length, "token");
    this.rows.setItems(tokens);
  }

  #textOf([start, end]) {
    return this.#source.slice(start, Math.min(end, start + MAX_TEXT)).replaceAll("\n", "↵");
  }
}
