// The tab Referee: a report on the user's rules, and derivations in them.

import { Editor } from "../field/editor.js";
import { askProver } from "../jobs.js";
import { choiceOf } from "../logics/own.js";
import { state } from "../state.js";
import { followVocabulary, placePicker, startSearch } from "./search.js";

const SIGNS_OF_RULES = [" ⇒ ", " // ", "Γ", "Δ", "α", "β"];

/** @returns {Calculus} */
function typedCalculus() {
  return { logics: [choiceOf(state.rulesLogic)], rules: state.rules.text };
}

export function startRefereeing() {
  const rulesEditor = new Editor("rules", "rules");
  const sequentEditor = new Editor("in-rules", "inRules");
  placePicker("rulesLogic", { id: "rules-logic" });
  followVocabulary(
    "referee",
    () => state.rulesLogic,
    (vocabulary) => {
      rulesEditor.offerSymbols(vocabulary, SIGNS_OF_RULES);
      sequentEditor.offerSymbols(vocabulary, [" ⇒ "]);
    },
  );
  startSearch("review", {
    editor: rulesEditor,
    ask: typedCalculus,
    buttons: { "run-referee": (question, options) => askProver("referee", question, options) },
  });
  startSearch("derivations", {
    editor: sequentEditor,
    ask: () => ({ ...typedCalculus(), text: state.inRules.text }),
    buttons: {
      "run-derive": (question, options) =>
        askProver("inRules", { ...question, isADerivation: false }, options),
      "run-check-derivation": (question, options) =>
        askProver("inRules", { ...question, isADerivation: true }, options),
    },
  });
}
