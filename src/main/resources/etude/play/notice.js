/** @file The one-line message at the top of the page. */

import { button, byId, html, prose } from "./dom.js";

/**
 * @param {string} message
 * @param {{isError?: boolean, action?: HTMLElement}} [options]
 */
export function notify(message, { isError = false, action } = {}) {
  const close = button("×", dismiss, { "aria-label": "Dismiss" });
  const text = html("span", { title: message }, prose(message));
  byId("notice").replaceChildren(html(isError ? "p.failure" : "p", {}, text, action, close));
}

export function dismiss() {
  byId("notice").replaceChildren();
}
