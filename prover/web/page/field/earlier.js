// The texts that have made way for an example, a link or a file.

import { button, control } from "../dom.js";
import { state, typed, update, watch } from "../state.js";

const MOST_EARLIER_TEXTS = 50;
const LONGEST_EXCERPT = 50;

/**
 * Gives the earlier texts with one more, unless that is only an example or is empty.
 * @param {FieldName} field
 * @param {Field} content
 * @param {string} logic the one that Prove had then
 */
export function earlierTextsWith(field, { text, isExample }, logic) {
  if (isExample || text.trim() === "") return state.earlierTexts;
  const added = { field, text, logic: field === "claims" ? logic : undefined };
  const others = state.earlierTexts.filter((one) => one.field !== field || one.text !== text);
  return [added, ...others].slice(0, MOST_EARLIER_TEXTS);
}

/**
 * Gives the changes that put a text into a field, and keep what the user has typed there.
 * @param {FieldName} field
 * @param {Field} content
 * @returns {Partial<State>}
 */
export function replacing(field, content) {
  const kept = earlierTextsWith(field, state[field], state.logic);
  const earlierTexts = kept.filter((one) => one.field !== field || one.text !== content.text);
  return { [field]: content, earlierTexts };
}

/**
 * Makes the list from which an earlier text of the field is taken back.
 * @param {FieldName} field
 * @param {HTMLElement} afterwards it gets the focus, since the list may vanish
 */
export function earlierTextsOf(field, afterwards) {
  const list = control("select", { className: "earlier", ariaLabel: "Earlier texts" });
  const ask = () =>
    state.earlierTexts.filter((one) => one.field === field && one.text !== state[field].text);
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
