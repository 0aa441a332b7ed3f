/**
 * @file The entry point, which joins the parts. An edit goes to the address and, after a pause, to the server for
 * analysis; the answer goes to the editor, the problem list and the panes, which ask for whatever more they need.
 */

import { Address } from "./address.js";
import { installDivider } from "./divider.js";
import { button, byId } from "./dom.js";
import { Chooser } from "./editor/chooser.js";
import { Editor } from "./editor/editor.js";
import { Problems } from "./editor/problems.js";
import { decode } from "./link.js";
import { complain, dismiss, notify } from "./notice.js";
import { Panes } from "./panes/panes.js";
import { Runner } from "./run/runner.js";
import { get, LatestRequest, post } from "./server.js";
import { Highlighter } from "./highlighter.js";
import { complete, fromExample, languageNamed } from "./state.js";
import { installTheme } from "./theme.js";

const TYPING_PAUSE_MILLISECONDS = 200;

installTheme(byId("theme"));
installDivider(byId("divider"));
const catalogue = await get("catalogue").catch((error) => {
  complain(error.message);
  throw error;
});

const address = new Address(readState, openAddress);
const highlighter = new Highlighter();
const editor = new Editor(byId("editor"), highlighter, programChanged);
const problems = new Problems(editor);
const chooser = new Chooser(catalogue, openExample, programChanged);
const runner = new Runner(catalogue.limits, readProgram, () => address.saveSoon());
const panes = new Panes({ catalogue, editor, highlighter, onChange: () => address.saveSoon() });
const opening = new LatestRequest();
const analysing = new LatestRequest();
let typingTimer;

byId("share").addEventListener("click", copyLink);
await openAddress();
editor.forgetHistory();

/** @returns {import("./state.js").Program} */
function readProgram() {
  return { ...chooser.options, source: editor.text };
}

/** @returns {import("./state.js").State} */
function readState() {
  return { ...readProgram(), ...runner.settings, panes: panes.settings };
}

function restore(state) {
  const language = languageNamed(catalogue, state.language);
  dismiss();
  chooser.restore(state);
  runner.restore(state, language);
  panes.restore(state.panes, language);
  editor.setText(state.source);
  analyseAfter(0);
}

/** If the link cannot be read, the current program stays. On an empty page, the first example is opened. */
async function openAddress() {
  const fragment = location.hash.slice(1);
  const first = fromExample(catalogue.languages[0]);
  await opening.ask(
    async () => complete(fragment ? await decode(fragment) : first, catalogue),
    restore,
    (error) => {
      if (panes.settings.length === 0) restore(complete(first, catalogue));
      complain(error.message);
    });
}

async function openExample(example) {
  const before = readState();
  const wasOwnWork = before.source.trim() !== "" && !chooser.exampleOf(before.source);
  address.save();
  restore(complete({ ...before, ...example }, catalogue));
  await address.push();
  const action = button("Bring it back", () => history.back());
  if (wasOwnWork) notify("The example replaced your program.", action);
}

function programChanged() {
  address.saveSoon();
  analyseAfter(TYPING_PAUSE_MILLISECONDS);
}

function analyseAfter(milliseconds) {
  analysing.cancel();
  problems.suspend();
  panes.suspend();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(analyse, milliseconds);
}

function analyse() {
  const program = readProgram();
  chooser.nameExample(program.source);
  analysing.ask(
    (signal) => post("analyse", program, signal),
    (analysis) => {
      editor.annotate(analysis);
      problems.show(analysis.diagnostics, program.language);
      panes.show({ program, analysis });
    },
    (error) => {
      problems.fail(error.message);
      panes.show(null);
    });
}

async function copyLink() {
  await address.save();
  await navigator.clipboard.writeText(location.href).then(
    () => notify("Link copied. It holds the program, its input and the panes."),
    () => complain("The browser refused the clipboard. Copy the link from the address bar."));
}
