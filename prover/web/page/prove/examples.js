// The list of examples, which follows the logic.

import { byId } from "../dom.js";
import { askProver } from "../jobs.js";
import { isAbort, state, watch } from "../state.js";
import { enterClaims } from "./address.js";

const examples = byId("examples", HTMLSelectElement);
const [noExample] = examples.options;
const examplesOfSix = [...examples.querySelectorAll("optgroup")];

/** Selects the example that the field holds, if any. */
function markExample() {
  examples.value = state.claims.isExample ? state.claims.text : "";
  noExample.selected ||= examples.selectedIndex < 0;
}

/**
 * @param {Language | undefined} language none, if the logic cannot be read
 * @param {AbortSignal} signal
 */
async function offerExamples(language, signal) {
  examples.replaceChildren(noExample, ...(language?.vocabulary.isSix ? examplesOfSix : []));
  markExample();
  if (!language || language.vocabulary.isSix) return;
  const text = language.vocabulary.ownTables;
  try {
    const found = await askProver("examples", { ...language.choice, text }, { signal });
    examples.append(...found.map(({ title, claim }) => new Option(title, text + claim)));
    markExample();
  } catch (error) {
    // What fails here also fails in the search, which says why.
    if (isAbort(error)) throw error;
  }
}

export function startExamples() {
  watch(() => state.language, offerExamples);
  watch(() => state.claims, markExample);
  examples.addEventListener("change", () => {
    if (examples.value === "") return;
    // An example below the user's own tables must not let typing replace those.
    const hasUsersTables = Boolean(state.language?.vocabulary.ownTables) && !state.claims.isExample;
    enterClaims({ text: examples.value, isExample: !hasUsersTables });
  });
}
