/** @file The bar above the editor: language, example, edition and strictness. */

import { byId, setOptions } from "../dom.js";
import { fromExample, languageNamed } from "../state.js";

export class Chooser {
  #catalogue;
  #language;

  /**
   * @param {(example: Object) => void} onExample the user wants another program
   * @param {() => void} onOption the same text is to be read by other rules
   */
  constructor(catalogue, onExample, onOption) {
    this.#catalogue = catalogue;
    setOptions(byId("language"), catalogue.languages.map(({ name, title }) => [name, title]));
    byId("language").addEventListener("change", ({ target }) => {
      onExample(fromExample(languageNamed(catalogue, target.value)));
    });
    byId("example").addEventListener("change", ({ target }) => {
      onExample(fromExample(this.#language, this.#language.examples.find(({ name }) => name === target.value)));
    });
    byId("edition").addEventListener("change", onOption);
    byId("strict").addEventListener("change", onOption);
  }

  get options() {
    const edition = byId("edition").value || undefined;
    return { language: this.#language.name, edition, strict: byId("strict").checked };
  }

  /** @param {import("../state.js").Program} program */
  restore({ language, edition, strict }) {
    this.#language = languageNamed(this.#catalogue, language);
    byId("language").value = language;
    setOptions(byId("example"), [["", "Examples…"], ...this.#language.examples.map(({ name }) => name)]);
    byId("example").options[0].disabled = true;
    setOptions(byId("edition"), this.#language.editions, edition);
    byId("edition-field").hidden = this.#language.editions.length < 2;
    byId("strict").checked = strict;
    byId("strict-field").hidden = !this.#language.hasStrict;
  }

  /** The example whose text this is, if any. */
  exampleOf(source) {
    return this.#language.examples.find((example) => example.source === source);
  }

  /** An example is named only while it is unchanged, so that it can be chosen again. */
  nameExample(source) {
    byId("example").value = this.exampleOf(source)?.name ?? "";
  }
}
