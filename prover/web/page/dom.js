// Finds and makes elements. Text only ever enters the page as a text node.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} "${id}"`);
  return found;
}

/**
 * @template {HTMLElement} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function within(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} "${selector}"`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 */
export function control(tag, properties) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  return made;
}

/**
 * @param {string} id
 * @param {() => unknown} act
 */
export function onClick(id, act) {
  byId(id, HTMLElement).addEventListener("click", act);
}

/**
 * Scrolls just so far that the start of a part can be read, and what led to it stays in view too.
 * @param {HTMLElement} part
 */
export function reveal(part) {
  const { top, height } = part.getBoundingClientRect();
  const lowestTop = innerHeight - Math.min(height + 16, 0.6 * innerHeight);
  if (top > lowestTop) scrollBy(0, top - lowestTop);
  else if (top < 0) scrollBy(0, top);
}

/**
 * @param {string} label
 * @param {() => unknown} act
 * @param {string} [fullLabel] for a screen reader, where many buttons have this label
 */
export function button(label, act, fullLabel) {
  const made = control("button", { type: "button", textContent: label });
  if (fullLabel) made.ariaLabel = fullLabel;
  made.addEventListener("click", act);
  return made;
}

/**
 * An unchanged text is left alone, so that a screen reader does not repeat it.
 * @param {HTMLElement} status
 * @param {string} text
 * @param {Tone} [tone]
 */
export function announce(status, text, tone = "") {
  if (status.textContent !== text) status.textContent = text;
  status.className = `status ${tone}`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {unknown} error */
export function reason(error) {
  return error instanceof Error ? error.message : String(error);
}
