/** @file Colours a line of IR or of a target's code, using the syntax that all such listings share. */

import { html } from "../dom.js";

/** A line can hold a whole string constant, and no one reads it to the end. */
const MAX_LENGTH = 500;

const PARTS = new RegExp([
  /(?<string>"(?:[^"\\]|\\.)*(?:"|$))/,
  /(?<comment>(?:^\*|(?<=^|\s)(?:[#;]|\/\/)\s).*)/,
  /(?<type>^[\w.$]+(?=:|\(.*\):$)|@[\w.$]+)/,
  /(?<value>%[\w.]+)/,
  /(?<keyword>(?<=^\s*|^[^(]*= |^\s*\d+:\s+)[A-Za-z][\w.+]*\b(?![\w.]| =))/,
  /(?<punctuation>(?<=^\s*)\.\w+)/,
  /(?<number>(?<![\w.])\$?-?\d[\w.]*)/,
].map((part) => part.source).join("|"), "g");

/**
 * @param {string} line
 * @param {(tag: string, attributes: Object, text: string) => Element} [make] `html` or `svg`
 * @param {string} [tag] of the coloured pieces
 * @returns {Array<Node|string>}
 */
export function colour(line, make = html, tag = "span") {
  const text = line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line;
  const pieces = [];
  let end = 0;
  for (const match of text.matchAll(PARTS)) {
    const category = Object.keys(match.groups).find((name) => match.groups[name] !== undefined);
    pieces.push(text.slice(end, match.index), make(`${tag}.token-${category}`, {}, match[0]));
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)];
}
