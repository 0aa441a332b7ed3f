/** @file The control-flow graph of one function: zooming, pointing and the keyboard. */

import { button, count, html, isInSight, setOptions } from "../dom.js";
import { ownSpan } from "../highlighter.js";
import { FunctionChooser } from "./functions.js";
import { drawGraph } from "./graph-picture.js";
import { afterKey } from "./keys.js";

/** Layout takes more than linear time, and it runs on the page's only thread. */
const MAX_BLOCKS = 150;
const MAX_EDGES = 300;

/** A picture is shrunk to fit the pane only while its text stays readable. */
const MIN_FITTED_SCALE = 0.75;
const ZOOM_STEP = 1.25;
const SCROLL_BAR = 16;

export class GraphView {
  #host;
  #chooser;
  #canvas;
  #step = html("select.after", { "aria-label": "Pass after which the graph is drawn" });

  /** @type {?import("./graph-picture.js").Picture} */
  #picture = null;
  #name = null;
  #zoom = 1;
  #active = -1;

  constructor(host) {
    this.#host = host;
    const linesOf = (func) => func.blocks.flatMap(({ lines }) => lines);
    this.#chooser = new FunctionChooser(host, linesOf, (func) => this.#draw(func));
    this.#step.addEventListener("change", () => host.choose({ step: this.#step.value }));
    this.tools = [this.#chooser.element, this.#step];
    this.#canvas = html("div.canvas", {
      tabindex: 0,
      role: "group",
      "aria-label": "Control-flow graph",
      onkeydown: (event) => this.#press(event),
      onmouseleave: () => host.release(),
    });
    this.element = html("div.view.graph", {}, this.#canvas,
      html("div.zoom", {},
        button("Fit", () => this.#fit(), { title: "Show the whole graph" }),
        button("−", () => this.#zoomBy(1 / ZOOM_STEP), { "aria-label": "Zoom out", title: "Zoom out" }),
        button("+", () => this.#zoomBy(ZOOM_STEP), { "aria-label": "Zoom in", title: "Zoom in" })));
    new ResizeObserver(() => this.#zoomBy(1)).observe(this.element);
  }

  show({ functions, steps, step }, _, settings) {
    setOptions(this.#step, steps.map((name) => [name, `after ${name}`]), step);
    this.#chooser.show(functions, settings.function);
  }

  light(spot, reveal) {
    if (reveal) this.#chooser.follow(spot);
    const parts = this.#picture?.parts ?? [];
    parts.forEach((part) => spot.paint(part.element, ownSpan(part)));
    const hit = parts.filter(({ span }) => spot.hits(span));
    const wanted = hit.length > 0 ? hit : parts.filter(({ span }) => spot.lights(span));
    if (reveal && !wanted.some(({ element }) => isInSight(element, this.#canvas))) {
      wanted[0]?.element.scrollIntoView({ block: "center", inline: "center" });
    }
  }

  #draw(func) {
    const size = `${count(func.blocks.length, "block")}, ${count(func.edges.length, "edge")}`;
    this.#active = -1;
    this.#picture = func.blocks.length <= MAX_BLOCKS && func.edges.length <= MAX_EDGES ? drawGraph(func) : null;
    const refusal = `With ${size}, this function is too large to draw. The Passes view lists it.`;
    this.#canvas.replaceChildren(this.#picture?.element ?? html("p.message", {}, refusal));
    for (const part of this.#picture?.parts ?? []) {
      part.element.addEventListener("mouseenter", () => this.#host.point(ownSpan(part)));
      part.element.addEventListener("dblclick", () => this.#host.visit(ownSpan(part)));
    }
    if (func.name !== this.#name) this.#zoom = 1;
    this.#zoomBy(1);
    if (func.name !== this.#name) this.#picture?.parts[0]?.element.scrollIntoView({ block: "end", inline: "center" });
    this.#name = func.name;
  }

  #zoomBy(factor) {
    if (!this.#picture) return;
    const { element, width, height } = this.#picture;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.#canvas;
    this.#zoom *= factor;
    element.setAttribute("width", width * this.#scale());
    element.setAttribute("height", height * this.#scale());
    const keepMiddle = (scroll, size) => (scroll + size / 2) * factor - size / 2;
    this.#canvas.scrollTo(keepMiddle(scrollLeft, clientWidth), keepMiddle(scrollTop, clientHeight));
  }

  #scale() {
    const fitted = (this.element.offsetWidth - SCROLL_BAR) / this.#picture.width;
    return this.#zoom * Math.max(MIN_FITTED_SCALE, Math.min(1, fitted));
  }

  #fit() {
    if (!this.#picture) return;
    const { offsetWidth, offsetHeight } = this.element;
    const { width, height } = this.#picture;
    this.#zoomBy(Math.min(1, (offsetWidth - SCROLL_BAR) / width, (offsetHeight - SCROLL_BAR) / height) / this.#scale());
  }

  /** The arrow keys walk through the instructions, block by block. */
  #press(event) {
    const parts = this.#picture?.parts ?? [];
    const previous = parts[this.#active];
    if (event.key === "Enter" && previous && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      return this.#host.visit(ownSpan(previous));
    }
    const wanted = afterKey(event.key, this.#active, parts.length, 10);
    if (!parts[wanted]) return;
    event.preventDefault();
    this.#active = wanted;
    previous?.element.classList.remove("active");
    parts[wanted].element.classList.add("active");
    parts[wanted].element.scrollIntoView({ block: "nearest", inline: "nearest" });
    this.#host.point(ownSpan(parts[wanted]));
  }
}
