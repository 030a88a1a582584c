// Changes the logic that is shown under Logics, and can take back a change that has lost something.

import { byId, onClick } from "../dom.js";
import { isSame, state, update, watch } from "../state.js";
import { ownLogic, putLogic } from "./own.js";

const MOST_LOSSES = 50;

export function shownGrid() {
  const logic = ownLogic(state.shownLogic);
  return logic && "grid" in logic ? logic.grid : undefined;
}

/**
 * @param {(grid: Grid) => unknown} change works on a copy
 * @param {string} [description] what the change does, if the user may want it undone
 */
export function editGrid(change, description) {
  const logic = ownLogic(state.shownLogic);
  if (!logic || !("grid" in logic)) throw new Error("only a grid can be edited");
  const grid = structuredClone(logic.grid);
  change(grid);
  putLogic({ ...logic, grid });
  if (description) offerUndo({ description, before: logic, after: grid });
}

/** @param {Loss} loss */
export function offerUndo(loss) {
  update({ losses: [...state.losses, loss].slice(-MOST_LOSSES) });
}

/**
 * To undo must not lose a later change, which may also have been made in another tab of the browser.
 * @param {Loss} loss
 */
function canBeUndone({ before, after }) {
  if (!after) return ownLogic(before.key) === undefined;
  return before.key === state.shownLogic && isSame(shownGrid(), after);
}

function latestLoss() {
  return state.losses.findLast(canBeUndone);
}

function undo() {
  const loss = latestLoss();
  if (!loss) return;
  const { before } = loss;
  update({ losses: state.losses.filter((one) => one !== loss) });
  // A name that was given meanwhile stays.
  putLogic({ ...before, name: ownLogic(before.key)?.name ?? before.name });
  update({ shownLogic: before.key });
  byId("logic-name", HTMLElement).focus();
}

export function startUndo() {
  watch(latestLoss, (loss) => {
    byId("loss", HTMLElement).textContent = loss?.description ?? "";
    byId("undoable", HTMLElement).hidden = !loss;
  });
  onClick("undo", undo);
}
