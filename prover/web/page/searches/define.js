// The tab Define.

import { bindText } from "../controls.js";
import { Editor } from "../field/editor.js";
import { askProver } from "../jobs.js";
import { choiceOf } from "../logics/own.js";
import { state } from "../state.js";
import { followVocabulary, placePicker, startSearch } from "./search.js";

export function startDefining() {
  const editor = new Editor("target", "target");
  placePicker("definedIn", { id: "defined-in" });
  bindText("using", "using");
  followVocabulary(
    "define",
    () => state.definedIn,
    (vocabulary) => editor.offerSymbols(vocabulary, []),
  );
  startSearch("define", {
    editor,
    ask: () => ({
      logics: [choiceOf(state.definedIn)],
      target: state.target.text,
      using: state.using.split(/[\s,]+/).filter((name) => name !== ""),
    }),
    buttons: { "run-define": (question, options) => askProver("define", question, options) },
  });
}
