/** @file The syntax tree. It arrives flat, in preorder, so closing a node just skips the deeper rows after it. */

import { button, count, html } from "../dom.js";
import { RowsView } from "./rows-view.js";

/** Deeper nodes are indented no further, because a long chain of operators would run far off the screen. */
const MAX_INDENT = 60;

export class TreeView extends RowsView {
  #nodes = [];

  /** The places in preorder of the closed nodes. */
  #closed = new Set();

  constructor(host) {
    super(host, "tree", { label: "Syntax tree", isTree: true, render: (node) => this.#render(node) });
    this.tools.push(
      button("Collapse all", () => this.#closeOnly(this.#nodes.filter((node) => node.isParent && node.depth > 0))),
      button("Expand all", () => this.#closeOnly([])));
    this.rows.element.addEventListener("keydown", (event) => this.#press(event));
  }

  show({ tree }) {
    if (tree.length !== this.#nodes.length) this.#closed.clear();
    this.#nodes = tree.map((node, place) => ({ ...node, place, isParent: tree[place + 1]?.depth > node.depth }));
    this.summary.textContent = count(tree.length, "node");
    this.#update();
  }

  #render(node) {
    const { depth, label, detail, type, isParent } = node;
    const attributes = {
      "aria-level": depth + 1,
      "aria-expanded": isParent ? this.#isOpen(node) : null,
      style: { "--depth": Math.min(depth, MAX_INDENT) },
    };
    return html("div", attributes,
      html("span.twisty", { onclick: () => this.#toggle(node), ondblclick: (event) => event.stopPropagation() }),
      html("span.token-keyword", {}, label),
      detail && html("span", {}, ` ${detail.replaceAll("\n", "↵")}`),
      type && html("span.token-type", {}, ` : ${type}`));
  }

  #isOpen(node) {
    return node.isParent && !this.#closed.has(node.place);
  }

  #toggle(node) {
    if (node.isParent && !this.#closed.delete(node.place)) this.#closed.add(node.place);
    this.#update();
  }

  #closeOnly(nodes) {
    this.#closed = new Set(nodes.map((node) => node.place));
    this.#update();
  }

  #update() {
    const visible = [];
    let hiddenBelow = Infinity;
    for (const node of this.#nodes) {
      if (node.depth > hiddenBelow) continue;
      visible.push(node);
      hiddenBelow = this.#isOpen(node) ? Infinity : node.depth;
    }
    this.rows.setItems(visible);
  }

  /** Right opens a node or enters it; Left closes it or goes to its parent. */
  #press(event) {
    const { items, active } = this.rows;
    const node = items[active];
    if (!node || event.altKey || !["ArrowLeft", "ArrowRight"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "ArrowRight") {
      if (this.#isOpen(node)) this.rows.activate(active + 1);
      else this.#toggle(node);
    } else if (this.#isOpen(node)) {
      this.#toggle(node);
    } else {
      this.rows.activate(items.findLastIndex((other, index) => index < active && other.depth < node.depth));
    }
  }
}
