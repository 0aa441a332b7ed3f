/** @file Runs the program on the server: arguments, input, Run, Stop, and how the run ended. */

import { byId, setOptions } from "../dom.js";
import { complain } from "../notice.js";
import { post, stream } from "../server.js";
import { LEVELS } from "../state.js";
import { Output } from "./output.js";

export class Runner {
  #limits;
  #readProgram;
  #output = new Output(byId("output"));

  /** The id of the run under way, or null. */
  #running = null;

  /**
   * @param {() => import("../state.js").Program} readProgram
   * @param {() => void} onChange
   */
  constructor(limits, readProgram, onChange) {
    this.#limits = limits;
    this.#readProgram = readProgram;
    ["arguments", "input", "run-target", "run-level"].forEach((id) => byId(id).addEventListener("input", onChange));
    byId("run").addEventListener("click", () => this.#run());
    byId("stop").addEventListener("click", () => this.#stop());
    addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey || event.target === byId("arguments"))) return;
      event.preventDefault();
      this.#run();
    });
  }

  get settings() {
    const run = { target: byId("run-target").value, optimize: byId("run-level").value === "true" };
    return { arguments: byId("arguments").value, input: byId("input").value, run };
  }

  /** Prepares for another program. */
  restore(state, language) {
    byId("arguments").value = state.arguments;
    byId("input").value = state.input;
    setOptions(byId("run-target"), language.targets, state.run.target);
    setOptions(byId("run-level"), LEVELS, String(state.run.optimize));
    this.#replaceRun(null);
  }

  async #run() {
    const id = crypto.randomUUID();
    this.#replaceRun(id);
    const { run, ...streams } = this.settings;
    let outcome = ["The server ended the run without a result", "error"];
    try {
      for await (const { out, err, end } of stream("run", { ...this.#readProgram(), ...run, ...streams, id })) {
        if (this.#running !== id) continue;
        if (end) outcome = this.#describe(end);
        else this.#output.write(out ?? err, out === undefined ? "err" : "out");
      }
    } catch (error) {
      if (this.#running === id) this.#output.write(`${error.message}\n`, "err");
      outcome = ["Could not run", "error"];
    }
    if (this.#running === id) this.#show(null, ...outcome);
  }

  #replaceRun(id) {
    this.#stop();
    this.#output.clear();
    this.#show(id, id ? "Running…" : "", "running");
  }

  #stop() {
    if (this.#running) post("stop", { id: this.#running }).catch((error) => complain(error.message));
  }

  #show(running, text, className) {
    this.#running = running;
    this.#output.flush();
    // Move the keyboard focus first, because it would be lost on a disabled button.
    if (!running && document.activeElement === byId("stop")) byId("run").focus();
    byId("stop").disabled = !running;
    Object.assign(byId("outcome"), { textContent: text, className });
  }

  #describe({ status, stoppedBy, milliseconds }) {
    const { seconds, megabytes, outputBytes } = this.#limits;
    const reasons = {
      user: "Stopped",
      time: `Stopped at the time limit of ${seconds} s`,
      memory: `Stopped at the memory limit of ${megabytes} MB`,
      output: `Stopped at the output limit of ${Math.round(outputBytes / 1024)} KB`,
    };
    if (stoppedBy) return [reasons[stoppedBy], "warning"];
    return [`Exit status ${status} · ${milliseconds} ms`, status === 0 ? "fine" : "error"];
  }
}
