// Ties the page's plain controls to the state.

import { byId, reveal } from "./dom.js";
import { state, update, watch } from "./state.js";

/**
 * @param {string} id of a select, or of a field of one line
 * @param {"using" | "maxValues" | "goal"} part
 */
export function bindText(id, part) {
  const field = /** @type {HTMLInputElement | HTMLSelectElement} */ (byId(id, HTMLElement));
  field.addEventListener("input", () => update({ [part]: field.value }));
  watch(
    () => state[part],
    (value) => {
      if (field.value !== value) field.value = value;
    },
  );
}

/**
 * @param {string} id
 * @param {"strict" | "cutFree" | "explain"} part
 */
export function bindCheckbox(id, part) {
  const box = byId(id, HTMLInputElement);
  box.addEventListener("change", () => update({ [part]: box.checked }));
  watch(
    () => state[part],
    (checked) => Object.assign(box, { checked }),
  );
}

export function startTabs() {
  const tabs = all(byId("tabs", HTMLElement), "input").filter(
    (tab) => tab instanceof HTMLInputElement,
  );
  for (const tab of tabs) tab.addEventListener("change", () => update({ tab: tab.value }));
  watch(
    () => state.tab,
    (shown) => {
      tellUser("");
      for (const tab of tabs) {
        tab.checked = tab.value === shown;
        byId(tab.value, HTMLElement).hidden = !tab.checked;
      }
    },
  );
}

/**
 * Says something that belongs to no result, such as what became of a file.
 * @param {string} text
 * @param {Tone} [tone]
 */
export function tellUser(text, tone = "") {
  const notice = byId("notice", HTMLElement);
  Object.assign(notice, { textContent: text, className: `message ${tone}` });
  if (text) reveal(notice);
}
