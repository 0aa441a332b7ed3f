/** @file Builds elements. Strings become text nodes, so nothing that passes through here is ever read as markup. */

/**
 * @param {string} tag a tag name and its classes, as in "div.row.lit"
 * @param {Object} [attributes] a function is a listener (`onclick`), `style` is an object, and null is left out
 * @param {...(Node|string|null|false|Array<Node|string>)} children
 * @returns {HTMLElement}
 */
export function html(tag, attributes = {}, ...children) {
  return build("http://www.w3.org/1999/xhtml", tag, attributes, children);
}

/** Like {@link html}, for the elements of a picture. */
export function svg(tag, attributes = {}, ...children) {
  return build("http://www.w3.org/2000/svg", tag, attributes, children);
}

function build(namespace, tag, attributes, children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElementNS(namespace, name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(key.slice("on".length), value);
    } else if (key === "style") {
      Object.entries(value).forEach(([property, setting]) => element.style.setProperty(property, setting));
    } else if (value !== null) {
      element.setAttribute(key, value);
    }
  }
  children.flat().filter(Boolean).forEach((child) => element.append(child));
  return element;
}

export function byId(id) {
  return document.getElementById(id);
}

export function button(label, onclick, attributes = {}) {
  return html("button", { type: "button", onclick, ...attributes }, label);
}

/**
 * Fills a select and chooses `wanted`, or the first option if there is no such value.
 * @param {HTMLSelectElement} select
 * @param {Array<string|[string, string]>} options values, or pairs of a value and its label
 */
export function setOptions(select, options, wanted) {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  select.replaceChildren();
  pairs.forEach(([value, label]) => select.add(new Option(label, value, false, value === wanted)));
}

/** The compiler's messages put code between backquotes. */
export function prose(text) {
  return text.split(/`(`|[^`]+)`/).map((part, index) => (index % 2 === 1 ? html("code", {}, part) : part));
}

/** "1 error", "2 errors". */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** Whether some of `element` can be seen in the scrolling `container`. */
export function isInSight(element, container) {
  const inner = element.getBoundingClientRect();
  const outer = container.getBoundingClientRect();
  return inner.bottom > outer.top && inner.top < outer.bottom && inner.right > outer.left && inner.left < outer.right;
}
