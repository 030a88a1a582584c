// The texts that have made way for an example, a link or a file.

import { button, control } from "../dom.js";
import { state, typed, update, watch } from "../state.js";

const MOST_EARLIER_TEXTS = 50;
const LONGEST_EXCERPT = 50;

/**
 * Gives the changes that put a text into a field, and keep what the user has typed there.
 * @param {FieldName} field
 * @param {Field} content
 * @returns {Partial<State>}
 */
export function replacing(field, content) {
  const { text, isExample } = state[field];
  const isAnother = (/** @type {EarlierText} */ one) =>
    one.field !== field || (one.text !== text && one.text !== content.text);
  const earlierTexts = state.earlierTexts.filter(isAnother);
  if (!isExample && text.trim() !== "" && text !== content.text) {
    earlierTexts.unshift({ field, text, logic: field === "claims" ? state.logic : undefined });
  }
  return { [field]: content, earlierTexts: earlierTexts.slice(0, MOST_EARLIER_TEXTS) };
}

/**
 * Makes the list from which an earlier text of the field is taken back.
 * @param {FieldName} field
 * @param {HTMLElement} afterwards it gets the focus, since the list may vanish
 */
export function earlierTextsOf(field, afterwards) {
  const list = control("select", { className: "earlier", ariaLabel: "Earlier texts" });
  const ask = () => state.earlierTexts.filter((one) => one.field === field);
  const restore = button("Take it back", () => {
    const { text, logic = state.logic } = ask()[list.selectedIndex];
    update({ ...replacing(field, typed(text)), logic });
    afterwards.focus();
  });
  const forget = button("Forget it", () => {
    const chosen = ask()[list.selectedIndex];
    update({ earlierTexts: state.earlierTexts.filter((one) => one !== chosen) });
    afterwards.focus();
  });
  const row = element("p", "row hint", "Replaced earlier:", list, restore, forget);
  watch(ask, (texts) => {
    row.hidden = texts.length === 0;
    list.replaceChildren(...texts.map(({ text }) => new Option(text.slice(0, LONGEST_EXCERPT))));
  });
  return row;
}
