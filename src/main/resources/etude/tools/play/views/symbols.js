/** @file The symbol table, with the built-ins last. A symbol belongs to its declaration and to each of its uses. */

import { count, html } from "../dom.js";
import { RowsView } from "./rows-view.js";

export class SymbolsView extends RowsView {
  constructor(host) {
    super(host, "symbols", {
      label: "Symbols",
      header: html("div.header", {}, ["Name", "Kind", "Type", "In", "Uses"].map((title) => html("span", {}, title))),
      spansOf: ({ declaration, uses }) => (declaration ? [declaration, ...uses] : uses),
      render: ({ name, kind, type, owner, declaration, uses }) =>
        html("div", {},
          html("span", { title: name }, name),
          html("span.token-keyword", {}, kind),
          html("span.token-type", { title: type }, type),
          html("span.faint", {}, declaration ? owner : "built in"),
          html("span.faint", {}, String(uses.length))),
    });
  }

  show({ symbols }) {
    this.summary.textContent = count(symbols.length, "symbol");
    const isBuiltIn = (symbol) => !symbol.declaration;
    this.rows.setItems(symbols.toSorted((a, b) => isBuiltIn(a) - isBuiltIn(b)));
  }
}
