/** @file The table of views. To add one, write a class with the shape of View and give it a row. */

import { CodeView } from "./code.js";
import { GraphView } from "./graph.js";
import { PassesView } from "./passes.js";
import { RangesView } from "./ranges.js";
import { SymbolsView } from "./symbols.js";
import { TokensView } from "./tokens.js";
import { TreeView } from "./tree.js";

/**
 * @typedef {import("../highlighter.js").Span} Span
 *
 * @typedef {Object} View made with a Host
 * @property {HTMLElement} element
 * @property {HTMLElement[]} tools what it adds to the pane's bar
 * @property {(answer: Object, source: string, settings: import("../state.js").PaneSettings) => void} show
 * @property {(spot: import("../highlighter.js").Spot, reveal: boolean) => void} light
 *
 * @typedef {Object} Host what a view may ask of its pane
 * @property {(spans: Span[]) => void} point the user points at something that came from these spans
 * @property {() => void} release the user points at nothing
 * @property {(spans: Span[]) => void} visit selects the first span in the editor
 * @property {(span: Span) => string} describe the line and column
 * @property {(settings: Object) => void} choose changes settings and asks the server again
 * @property {(settings: Object) => void} remember changes settings that the server does not see
 */

/** The names are stored in links. A view without an endpoint shows a part of the analysis. */
export const VIEWS = new Map([
  ["tokens", { View: TokensView, title: "Tokens", hint: "What the lexer found", toleratesErrors: true }],
  ["tree", { View: TreeView, title: "Tree", hint: "The syntax tree, with types" }],
  ["symbols", { View: SymbolsView, title: "Symbols", hint: "Each name with its declaration and uses" }],
  ["passes", { View: PassesView, title: "Passes", hint: "The IR after each pass", endpoint: "passes" }],
  ["graph", { View: GraphView, title: "Graph", hint: "The control-flow graph", endpoint: "graph" }],
  ["ranges", { View: RangesView, title: "Ranges", hint: "Live ranges", endpoint: "ranges", needsRegisters: true }],
  ["code", { View: CodeView, title: "Code", hint: "The code for the target", endpoint: "code" }],
]);
