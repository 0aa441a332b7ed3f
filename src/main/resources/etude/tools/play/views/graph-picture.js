/** @file Draws a control-flow graph in SVG. Dagre places the blocks and routes the edges, in layers from the top. */

import { svg } from "../dom.js";
import { colour } from "./listing.js";

/** Monospaced fonts are 0.6 of their size wide, and the style sheet sets 12 pixels. */
const CHARACTER_WIDTH = 7.25;
const LINE_HEIGHT = 18;
const HEADING_HEIGHT = 22;
const BASELINE = 13;
const PADDING = 8;
const MAX_COLUMNS = 56;
const MAX_LINES = 40;

/**
 * @typedef {Object} Picture
 * @property {SVGElement} element
 * @property {number} width
 * @property {number} height
 * @property {Array<{element: SVGElement, span: ?import("../highlighter.js").Span}>} parts the instructions
 */

/** @returns {Picture} */
export function drawGraph({ name, blocks, edges }) {
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ nodesep: 24, ranksep: 38, marginx: 16, marginy: 16 });
  blocks.forEach((block) => graph.setNode(block.name, measure(block)));
  edges.forEach(({ from, to, label }, index) => {
    graph.setEdge(from, to, { label, width: label.length * CHARACTER_WIDTH, height: label ? 12 : 0 }, `edge${index}`);
  });
  dagre.layout(graph);

  const parts = [];
  const { width, height } = graph.graph();
  const element = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": `Blocks of ${name}` },
    graph.edges().map((edge) => drawEdge(graph.edge(edge))),
    blocks.map((block) => drawBlock(graph.node(block.name), parts)));
  return { element, width, height, parts };
}

function measure(block) {
  const heading = shorten(block.heading);
  const lines = abridge(block.lines).map(({ text, span }) => ({ text: shorten(text), whole: text.trim(), span }));
  const columns = Math.max(heading.length, ...lines.map(({ text }) => text.length));
  const height = HEADING_HEIGHT + lines.length * LINE_HEIGHT + PADDING;
  return { heading, lines, width: columns * CHARACTER_WIDTH + 2 * PADDING, height };
}

/** A long block keeps its start and its last line, which is the jump that explains its edges. */
function abridge(lines) {
  if (lines.length <= MAX_LINES + 2) return lines;
  return [...lines.slice(0, MAX_LINES), { text: `… ${lines.length - MAX_LINES - 1} more`, span: null }, lines.at(-1)];
}

function shorten(line) {
  const text = line.trim();
  return text.length > MAX_COLUMNS ? `${text.slice(0, MAX_COLUMNS - 1)}…` : text;
}

function drawBlock({ x, y, width, height, heading, lines }, parts) {
  const instructions = lines.map(({ text, whole, span }, index) => {
    const top = HEADING_HEIGHT + PADDING / 2 + index * LINE_HEIGHT;
    const element = svg("g.line", {},
      text !== whole && svg("title", {}, whole),
      svg("rect", { x: 1, y: top, width: width - 2, height: LINE_HEIGHT }),
      svg("text", { x: PADDING, y: top + BASELINE }, colour(text, svg, "tspan")));
    parts.push({ element, span });
    return element;
  });
  return svg("g.block", { transform: `translate(${x - width / 2} ${y - height / 2})` },
    svg("rect.frame", { width, height, rx: 6 }),
    svg("path.cap", { d: `M1 ${HEADING_HEIGHT} V6 q0 -5 5 -5 H${width - 6} q5 0 5 5 V${HEADING_HEIGHT} Z` }),
    svg("text.heading", { x: PADDING, y: BASELINE + 2 }, heading),
    instructions);
}

function drawEdge({ points, label, x, y }) {
  const [before, tip] = points.slice(-2);
  const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return svg(label === "true" || label === "false" ? `g.edge.when-${label}` : "g.edge", {},
    svg("path.route", { d: curveThrough(points) }),
    svg("path.arrow", { d: "M0 0 L-9 -4 V4 Z", transform: `translate(${tip.x} ${tip.y}) rotate(${degrees})` }),
    label && svg("text", { x, y }, label));
}

/** Rounds each corner with a quadratic curve that ends halfway to the next point. */
function curveThrough(points) {
  const corners = points.slice(1, -1).map((corner, index) => {
    const next = points[index + 2];
    return `Q${corner.x} ${corner.y} ${(corner.x + next.x) / 2} ${(corner.y + next.y) / 2}`;
  });
  return `M${points[0].x} ${points[0].y} ${corners.join(" ")} L${points.at(-1).x} ${points.at(-1).y}`;
}
