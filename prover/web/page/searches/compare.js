// The tab Compare.

import { button, byId, onClick } from "../dom.js";
import { Editor } from "../field/editor.js";
import { askProver } from "../jobs.js";
import { choiceOf } from "../logics/own.js";
import { Picker } from "../logics/picker.js";
import { DEFAULT_LOGIC, state, update, watch } from "../state.js";
import { followVocabulary, startSearch } from "./search.js";

/** @param {number} place */
function comparedRow(place) {
  const picker = new Picker({
    id: `compared-${place + 1}`,
    label: `Logic ${place + 1}`,
    chosen: () => state.comparedLogics[place] ?? DEFAULT_LOGIC,
    choose: (key) => update({ comparedLogics: state.comparedLogics.with(place, key) }),
  });
  const remove = () => {
    update({ comparedLogics: state.comparedLogics.toSpliced(place, 1) });
    byId("add-compared", HTMLElement).focus();
  };
  return element(
    "p",
    "row",
    picker.container,
    button("Remove", remove, `Remove logic ${place + 1}`),
  );
}

/**
 * A picker follows the state for good, so a row that is not needed is only hidden.
 * @param {number} count
 */
function showComparedRows(count) {
  const rows = byId("compared", HTMLElement);
  while (rows.children.length < count) rows.append(comparedRow(rows.children.length));
  for (const [place, row] of all(rows, ":scope > p").entries()) row.hidden = place >= count;
}

function addCompared() {
  const keys = [
    ...state.ownLogics.map(({ key }) => key),
    ...state.namedLogics.map(({ name }) => name),
  ];
  const unused = keys.find((key) => !state.comparedLogics.includes(key)) ?? DEFAULT_LOGIC;
  update({ comparedLogics: [...state.comparedLogics, unused] });
  byId(`compared-${state.comparedLogics.length}`, HTMLElement).focus();
}

export function startComparing() {
  const editor = new Editor("compared-claims", "comparedClaims");
  watch(() => state.comparedLogics.length, showComparedRows);
  onClick("add-compared", addCompared);
  const first = () => state.comparedLogics[0] ?? DEFAULT_LOGIC;
  followVocabulary("compare", first, (vocabulary) => editor.offerSymbols(vocabulary));
  startSearch("compare", {
    editor,
    ask: () => ({ logics: state.comparedLogics.map(choiceOf), claims: state.comparedClaims.text }),
    buttons: { "run-compare": (question, options) => askProver("compare", question, options) },
  });
}
