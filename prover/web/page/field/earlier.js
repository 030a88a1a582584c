// The texts that have made way for an example, a link, a file or the text of another browser tab.

import { button, control } from "../dom.js";
import { state, typed, update, watch } from "../state.js";

const MOST_EARLIER_TEXTS = 50;
const LONGEST_EXCERPT = 50;

/**
 * @param {EarlierText[]} texts
 * @param {FieldName} field
 * @param {string} text
 */
function withoutText(texts, field, text) {
  return texts.filter((one) => one.field !== field || one.text !== text);
}

/**
 * Puts a field's content at the head of the earlier texts, unless it is an example or is empty.
 * @param {EarlierText[]} texts
 * @param {FieldName} field
 * @param {Field} content
 * @param {string} logic the key of the logic that was chosen under Prove beside this content
 */
export function withEarlierText(texts, field, { text, isExample }, logic) {
  if (isExample || text.trim() === "") return texts;
  const added = { field, text, logic: field === "claims" ? logic : undefined };
  return [added, ...withoutText(texts, field, text)].slice(0, MOST_EARLIER_TEXTS);
}

/**
 * Gives the changes that put a text into a field, and keep what the user has typed there.
 * @param {FieldName} field
 * @param {Field} content
 * @returns {Partial<State>}
 */
export function replacing(field, content) {
  const others = withoutText(state.earlierTexts, field, content.text);
  if (state[field].text === content.text) return { [field]: content, earlierTexts: others };
  return {
    [field]: content,
    earlierTexts: withEarlierText(others, field, state[field], state.logic),
  };
}

/**
 * Makes the list from which an earlier text of the field is taken back.
 * @param {FieldName} field
 * @param {HTMLElement} afterwards gets the focus after either button, which may hide the list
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
