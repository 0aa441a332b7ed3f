/**
 * @file The register allocation of one function as a chart. Instructions run down the page, each register or stack
 * slot has a lane, and each bar is one live interval of a value. A value keeps its colour, so a spill shows as a bar
 * that continues in another lane.
 */

import { count, html } from "../dom.js";
import { NOWHERE, ownSpan } from "../highlighter.js";
import { FunctionChooser } from "./functions.js";
import { colour } from "./listing.js";
import { ROW_HEIGHT } from "./rows.js";
import { RowsView } from "./rows-view.js";

const MAX_LANES = 96;

/** A shorter bar has no room for the name of its value. */
const MIN_NAMED_ROWS = 1;

/** The golden angle keeps the hues of neighbouring values far apart. */
const HUE_STEP = 137.5;

export class RangesView extends RowsView {
  #host;
  #chooser;
  #header;
  #chart = html("div.chart", { "aria-hidden": true });
  #intervals = [];
  #bars = [];
  #spot = NOWHERE;

  constructor(host) {
    const header = html("div.header");
    const onDraw = (first, last) => this.#drawBars(first, last);
    super(host, "ranges", { label: "Instructions", header, render, onDraw });
    this.#host = host;
    this.#header = header;
    this.#chooser = new FunctionChooser(host, (func) => func.instructions, (func) => this.#draw(func));
    this.tools.unshift(this.#chooser.element);
    this.rows.overlay(this.#chart);
  }

  show({ functions }, _, settings) {
    this.#chooser.show(functions, settings.function);
  }

  light(spot, reveal) {
    this.#spot = spot;
    if (reveal) this.#chooser.follow(spot);
    super.light(spot, reveal);
    this.#paintBars();
  }

  #draw({ instructions, values }) {
    const intervals = values.flatMap((value, index) =>
      value.intervals.map((interval) => ({ ...interval, value, index })));
    const registers = locationsOf(intervals.filter((interval) => interval.inRegister));
    const slots = locationsOf(intervals.filter((interval) => !interval.inRegister));
    const lanes = [...registers, ...slots].slice(0, MAX_LANES);
    this.#intervals = intervals
      .map((interval) => ({ ...interval, lane: lanes.indexOf(interval.location) }))
      .filter(({ lane }) => lane >= 0);

    const omitted = registers.length + slots.length - lanes.length;
    const sizes = [count(values.length, "value"), count(registers.length, "register"), count(slots.length, "slot")];
    this.summary.textContent = this.summary.title = sizes.join(", ") + (omitted > 0 ? ` (${omitted} not drawn)` : "");
    this.#header.replaceChildren(
      ...lanes.map((lane) => html("span.lane", { title: lane }, lane)),
      html("span", {}, "Instruction"));
    this.element.style.setProperty("--lanes", lanes.length);
    this.rows.setItems(instructions);
  }

  #drawBars(first, last) {
    const near = this.#intervals.filter(({ from, to }) => to > first && from < last);
    this.#bars = near.map((interval) => ({ element: this.#bar(interval), value: interval.value }));
    this.#chart.replaceChildren(...this.#bars.map(({ element }) => element));
    this.#paintBars();
  }

  #bar({ from, to, location, inRegister, value, index, lane }) {
    return html(inRegister ? "div.interval" : "div.interval.spilled", {
      title: `${value.name} in ${location}`,
      style: {
        "--lane": lane,
        "--hue": (index * HUE_STEP) % 360,
        top: `${from * ROW_HEIGHT}px`,
        height: `${(to - from) * ROW_HEIGHT}px`,
      },
      onmouseenter: () => this.#host.point(ownSpan(value)),
      ondblclick: () => this.#host.visit(ownSpan(value)),
    }, to - from >= MIN_NAMED_ROWS && html("span", {}, value.name));
  }

  #paintBars() {
    this.#bars.forEach(({ element, value }) => this.#spot.paint(element, ownSpan(value)));
  }
}

function render({ text, block }) {
  return html(block ? "div.starts-block" : "div", {}, html("span.label", { title: block }, block), colour(text.trim()));
}

function locationsOf(intervals) {
  const locations = new Set(intervals.map((interval) => interval.location));
  return [...locations].sort(new Intl.Collator("en", { numeric: true }).compare);
}
