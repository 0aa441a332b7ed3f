/** @file The dialog that explains a diagnostic's code, as `etude explain` does. */

import { button, byId, html, prose } from "../dom.js";
import { complain } from "../notice.js";
import { get } from "../server.js";

/** Shows the examples in `language` if there are any, and otherwise all. */
export async function explain(code, language) {
  try {
    const { title, text, examples } = await get(`explain?code=${encodeURIComponent(code)}`);
    const own = examples.filter((example) => example.language === language);
    const dialog = byId("explanation");
    dialog.replaceChildren(
      html("header", {},
        html("h2", { id: "explanation-title" }, html("span.badge", {}, code), prose(title)),
        button("Close", () => dialog.close())),
      ...text.split(/\n\s*\n/).map((paragraph) => html("p", {}, prose(paragraph))),
      ...(own.length > 0 ? own : examples).map(comparison));
    dialog.showModal();
  } catch (error) {
    complain(error.message);
  }
}

function comparison({ language, wrong, right, note }) {
  const figure = (kind, caption, source) =>
    html(`figure.${kind}`, {}, html("figcaption", {}, `${caption} (${language})`), html("pre", {}, source));
  return html("section", {},
    html("div.comparison", {}, figure("wrong", "Wrong", wrong), figure("right", "Right", right)),
    note && html("p", {}, prose(note)));
}
