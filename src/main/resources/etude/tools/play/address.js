/** @file Keeps the state in the address bar, and the states that were replaced in the browser's history. */

import { encode } from "./link.js";
import { complain } from "./notice.js";

/** Browsers refuse to change the address many times a second. */
const DELAY_MILLISECONDS = 300;

export class Address {
  #readState;
  #timer = null;
  #writes = Promise.resolve();

  /** Counts the times that the user has navigated in the history. A write that began before a navigation is dropped. */
  #visit = 0;

  /**
   * @param {() => import("./state.js").State} readState
   * @param {() => void} onNavigate called after Back, Forward or a pasted link
   */
  constructor(readState, onNavigate) {
    this.#readState = readState;
    addEventListener("popstate", () => {
      this.#cancelTimer();
      this.#visit++;
      onNavigate();
    });
  }

  saveSoon() {
    this.#timer ??= setTimeout(() => this.save(), DELAY_MILLISECONDS);
  }

  save() {
    return this.#write((url) => history.replaceState(null, "", url));
  }

  /** Saves the state as a new entry, so that Back returns to the one saved before. */
  push() {
    return this.#write((url) => history.pushState(null, "", url));
  }

  /** Compression is asynchronous, so writes wait for each other to stay in order. */
  #write(store) {
    this.#cancelTimer();
    const state = this.#readState();
    const visit = this.#visit;
    this.#writes = this.#writes
      .then(() => encode(state))
      .then((fragment) => visit === this.#visit && store(`#${fragment}`))
      .catch(() => complain("The browser could not keep this program in the address."));
    return this.#writes;
  }

  #cancelTimer() {
    clearTimeout(this.#timer);
    this.#timer = null;
  }
}
