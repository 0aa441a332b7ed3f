/** @file Everything that the user chooses or types, as one plain value. It is what a link stores. */

import { VIEWS } from "./views/all.js";

/**
 * @typedef {{language: string, source: string, edition?: string, strict?: boolean}} Program
 * @typedef {{target: string, optimize: boolean}} Build
 * @typedef {Build & {view: string, step?: string, function?: string}} PaneSettings
 * @typedef {Program & {arguments: string, input: string, run: Build, panes: PaneSettings[]}} State
 */

/** The options of a select that chooses a build's `optimize`. */
export const LEVELS = [["false", "-O0"], ["true", "-O2"]];

export function languageNamed(catalogue, name) {
  return catalogue.languages.find((language) => language.name === name);
}

/** The targets of a language that have live ranges to show. */
export function allocatingTargets(catalogue, language) {
  const allocates = (name) => catalogue.targets.some((target) => target.name === name && target.allocatesRegisters);
  return language.targets.filter(allocates);
}

/** The part of a state that an example decides. */
export function fromExample(language, example = language.examples[0]) {
  const { source = "", arguments: words, input, edition } = example ?? {};
  return { language: language.name, source, arguments: words, input, edition };
}

/**
 * Gives a default to each field that is missing or that this release cannot honour, so that old links keep opening.
 * @returns {State}
 */
export function complete(stored, catalogue) {
  const language = languageNamed(catalogue, stored.language);
  if (!language) throw new Error(`This link is for \`${stored.language}\`, a language that this Etude does not have.`);
  const build = (wanted, usualTarget = language.targets[0]) => ({
    target: language.targets.includes(wanted?.target) ? wanted.target : usualTarget,
    optimize: wanted?.optimize !== false,
  });
  const pane = (wanted) => ({
    view: VIEWS.has(wanted?.view) ? wanted.view : "passes",
    ...build(wanted, allocatingTargets(catalogue, language)[0]),
    step: text(wanted?.step),
    function: text(wanted?.function),
  });
  return {
    language: language.name,
    edition: language.editions.includes(stored.edition) ? stored.edition : language.editions[0],
    strict: language.hasStrict && stored.strict === true,
    source: stored.source,
    arguments: text(stored.arguments) ?? "",
    input: text(stored.input) ?? "",
    run: build(stored.run),
    panes: Array.isArray(stored.panes) && stored.panes.length > 0 ? stored.panes.slice(0, 2).map(pane) : [pane()],
  };
}

function text(value) {
  return typeof value === "string" ? value : undefined;
}
