// The tab Find, whose matrices join the user's logics.

import { bindText } from "../controls.js";
import { button, byId, counted } from "../dom.js";
import { Editor } from "../field/editor.js";
import { askProver } from "../jobs.js";
import { gridOf } from "../logics/grid.js";
import { addGridOnce, choiceOf, ownLogic, stemOf } from "../logics/own.js";
import { enterClaims } from "../prove/address.js";
import { DEFAULT_LOGIC, state, typed, update } from "../state.js";
import { placePicker, startSearch } from "./search.js";

/** A larger number could wrap around on its way to the prover, which refuses this one. */
const TOO_MANY_VALUES = 1000;
/** The axioms may have any connectives, so these are only the usual ones. */
const USUAL_CONNECTIVES = ["¬", " ∧ ", " ∨ ", " → ", " ↔ ", "∘", "□", "⊥", "⊤"];

/** @param {Found["matrices"][number]} found */
function addFoundMatrix({ denied, matrix }) {
  return addGridOnce(denied ? `Against ${stemOf(denied)}` : "Found matrix", gridOf(matrix));
}

/**
 * The first matrix of each search joins the list at once. There may be hundreds of others.
 * @param {Found} found
 */
function takeMatrices({ matrices, text }) {
  if (matrices.length === 0) return [];
  const firsts = matrices.filter((one, at) => at === 0 || one.denied !== matrices[at - 1].denied);
  const keys = firsts.map(addFoundMatrix);
  const names = keys.map((key) => `“${ownLogic(key)?.name}”`).join(", ");
  const open = () => {
    // If the user has changed or removed the found matrix, it joins the list again.
    update({ shownLogic: addFoundMatrix(firsts[0]), tab: "logics" });
    byId("shown-logic", HTMLElement).focus();
  };
  const prove = () => {
    enterClaims(typed(text), DEFAULT_LOGIC);
    byId("claims", HTMLElement).focus();
  };
  const row = element("p", "row", `Added to your logics as ${names}.`);
  row.append(button("Open under Logics", open), button("Show the proofs", prove));
  const others = matrices.length - firsts.length;
  if (others === 0) return [row];
  const addAll = button(`Add ${counted(others, "other")} too`, () => {
    for (const matrix of matrices) addFoundMatrix(matrix);
    addAll.replaceWith("The others are added too.");
  });
  row.append(addAll);
  return [row];
}

export function startFinding() {
  const editor = new Editor("axioms", "axioms");
  editor.offerSymbols({ connectives: USUAL_CONNECTIVES, hasOrder: true });
  placePicker("keptLogic", { id: "kept-logic", label: "Keep the tables of", none: "No logic" });
  bindText("max-values", "maxValues");
  bindText("goal", "goal");
  startSearch("find", {
    editor,
    ask: () => ({
      logics: state.keptLogic === "" ? [] : [choiceOf(state.keptLogic)],
      claims: state.axioms.text,
      maxValues: Math.max(0, Math.min(Number(state.maxValues), TOO_MANY_VALUES)),
      independent: state.goal === "independent",
      all: state.goal === "all",
    }),
    buttons: { "run-find": (question, options) => askProver("find", question, options) },
    more: takeMatrices,
  });
}
