// Changes the logic that is shown under Logics, and can take back a change that has lost something.

import { byId, onClick } from "../dom.js";
import { state, update } from "../state.js";
import { ownLogic, putLogic } from "./own.js";

/** @type {OwnLogic | undefined} */
let beforeLoss;

export function shownGrid() {
  const logic = ownLogic(state.shownLogic);
  return logic && "grid" in logic ? logic.grid : undefined;
}

/**
 * @param {(grid: Grid) => unknown} change works on a copy
 * @param {string} [loss] what the change does, if the user may want it undone
 */
export function editGrid(change, loss) {
  const logic = ownLogic(state.shownLogic);
  if (!logic || !("grid" in logic)) throw new Error("only a grid can be edited");
  const grid = structuredClone(logic.grid);
  change(grid);
  if (loss) offerUndo(logic, loss);
  // To undo would now lose this change instead.
  else if (beforeLoss?.key === logic.key) withdrawUndo();
  putLogic({ ...logic, grid });
}

/**
 * @param {OwnLogic} logic as it was
 * @param {string} loss
 */
export function offerUndo(logic, loss) {
  beforeLoss = logic;
  byId("loss", HTMLElement).textContent = loss;
  byId("undoable", HTMLElement).hidden = false;
}

function withdrawUndo() {
  beforeLoss = undefined;
  byId("undoable", HTMLElement).hidden = true;
}

export function startUndo() {
  onClick("undo", () => {
    if (!beforeLoss) return;
    putLogic(beforeLoss);
    update({ shownLogic: beforeLoss.key });
    withdrawUndo();
    byId("logic-name", HTMLElement).focus();
  });
}
