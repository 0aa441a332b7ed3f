/** @file The one-line message at the top of the page. */

import { button, byId, html, prose } from "./dom.js";

/** @param {HTMLElement} [action] a button that follows the message */
export function notify(message, action) {
  show("p", message, action);
}

export function complain(message) {
  show("p.failure", message);
}

export function dismiss() {
  byId("notice").replaceChildren();
}

function show(tag, message, action) {
  const close = button("×", dismiss, { "aria-label": "Dismiss" });
  const text = html("span", { title: message }, prose(message));
  byId("notice").replaceChildren(html(tag, {}, text, action, close));
}
