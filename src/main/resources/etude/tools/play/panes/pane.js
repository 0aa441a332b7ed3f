/** @file One pane: the choice of view, target and level, the request for what the view needs, and staleness. */

import { html, prose, setOptions } from "../dom.js";
import { LatestRequest, post } from "../server.js";
import { NOWHERE } from "../highlighter.js";
import { allocatingTargets, LEVELS } from "../state.js";
import { VIEWS } from "../views/all.js";
import { Tabs } from "./tabs.js";

export class Pane {
  #page;
  #versions;
  #language;
  #request = new LatestRequest();
  #tabs;
  #target = html("select.target", { "aria-label": "Target" });
  #level = html("select.level", { "aria-label": "Optimization level" });
  #tools = html("div.tools");
  #banner = html("p.banner", { role: "status" });
  #body;

  /** @type {?import("../views/all.js").View} */
  #view = null;

  /** The version of the program that the view shows. */
  #shown = null;

  /** @type {import("../state.js").PaneSettings} */
  settings;

  /** @param {import("./panes.js").Versions} versions */
  constructor(number, page, versions) {
    this.#page = page;
    this.#versions = versions;
    const id = `pane-${number}`;
    this.#body = html("div.body", { id: `${id}-body`, role: "tabpanel" });
    this.#tabs = new Tabs(this.#body, VIEWS, (view) => this.#choose({ view }));
    this.element = html("section.pane", { id, "aria-label": `Pane ${number}`, hidden: "" },
      this.#tabs.element, html("div.bar", {}, this.#target, this.#level, this.#tools), this.#banner, this.#body);
    this.#target.addEventListener("change", () => this.#choose({ target: this.#target.value }));
    this.#level.addEventListener("change", () => this.#choose({ optimize: this.#level.value === "true" }));
    page.highlighter.listen(this, (spot, reveal) => this.#view?.light(this.#isLinked() ? spot : NOWHERE, reveal));
  }

  get isOpen() {
    return !this.element.hidden;
  }

  open(settings, language) {
    this.#language = language;
    this.settings = settings;
    this.element.hidden = false;
    this.#clear();
    this.#configure();
  }

  close() {
    this.element.hidden = true;
    this.#request.cancel();
    this.#clear();
  }

  /** Brings the view up to date with the program and the settings. */
  refresh() {
    if (!this.isOpen) return;
    this.#request.cancel();
    this.element.setAttribute("aria-busy", true);
    if (this.#versions.isPending) return;
    const { endpoint, toleratesErrors } = VIEWS.get(this.settings.view);
    const { newest, lastGood } = this.#versions;
    const version = (toleratesErrors && newest) || lastGood;
    if (!version) return this.#say(newest ? "This view appears once the program has no errors." : "Nothing to show.");
    const { target, optimize, step } = this.settings;
    const build = { ...version.program, target, optimize, step };
    this.#request.ask(
      (signal) => (endpoint ? post(endpoint, build, signal) : version.analysis),
      (answer) => this.#show(answer, version),
      (error) => this.#say(error.message));
  }

  #choose(changes) {
    if (changes.view && changes.view !== this.settings.view) this.#clear();
    this.#remember(changes);
    this.#configure();
  }

  #remember(changes) {
    this.settings = { ...this.settings, ...changes };
    this.#page.onChange();
  }

  #configure() {
    const { endpoint, needsRegisters } = VIEWS.get(this.settings.view);
    const targets = needsRegisters ? allocatingTargets(this.#page.catalogue, this.#language) : this.#language.targets;
    setOptions(this.#target, targets, this.settings.target);
    setOptions(this.#level, LEVELS, String(this.settings.optimize));
    this.settings = { ...this.settings, target: this.#target.value || this.settings.target };
    this.#target.hidden = this.#level.hidden = !endpoint;
    this.#tabs.select(this.settings.view);
    this.refresh();
  }

  #show(answer, version) {
    const isNew = !this.#view;
    if (isNew) this.#createView();
    this.#shown = version;
    this.#view.show(answer, version.program.source, this.settings);
    this.#settle(version !== this.#versions.newest);
    this.#view.light(this.#isLinked() ? this.#page.highlighter.spot : NOWHERE, isNew);
  }

  #createView() {
    const { editor, highlighter } = this.#page;
    this.#view = new (VIEWS.get(this.settings.view).View)({
      point: (spans) => this.#isLinked() && highlighter.point(editor.spotOf(spans), this),
      release: () => highlighter.release(),
      visit: (spans) => this.#isLinked() && spans.length > 0 && editor.select(spans[0]),
      describe: (span) => (this.#isLinked() ? editor.describe(span) : ""),
      choose: (changes) => this.#choose(changes),
      remember: (changes) => this.#remember(changes),
    });
    this.#tools.replaceChildren(...this.#view.tools);
    this.#body.replaceChildren(this.#view.element);
  }

  /** The spans of an older version would point at the wrong text. */
  #isLinked() {
    return !this.#versions.isPending && this.#shown === this.#versions.newest;
  }

  #say(message) {
    this.#clear();
    this.#body.append(html("p.message", {}, prose(message)));
    this.#settle(false);
  }

  #settle(isStale) {
    this.element.setAttribute("aria-busy", false);
    this.element.classList.toggle("stale", isStale);
    this.#banner.textContent = isStale ? "Out of date: this is the last version without errors." : "";
  }

  #clear() {
    this.#view = this.#shown = null;
    this.#tools.replaceChildren();
    this.#body.replaceChildren();
  }
}
