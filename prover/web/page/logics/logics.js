// The tab Logics: it shows any logic, and makes, renames, removes and downloads the user's own.

import { tellUser } from "../controls.js";
import { byId, onClick, reason } from "../dom.js";
import { Evidence } from "../evidence.js";
import { download } from "../handing.js";
import { askProver } from "../jobs.js";
import { DEFAULT_LOGIC, pause, state, update, watch } from "../state.js";
import { Task } from "../task.js";
import { offerUndo, shownGrid, startUndo } from "./editing.js";
import { gridOf, newGrid } from "./grid.js";
import { addLogic, choiceOf, ownLogic, putLogic, removeLogic, stemOf } from "./own.js";
import { startPasting } from "./pasting.js";
import { Picker } from "./picker.js";
import { startTablesForm } from "./tables-form.js";
import { startValuesForm } from "./values-form.js";

const PAUSE_BEFORE_JUDGING = 150;

const nameField = byId("logic-name", HTMLInputElement);
const logicSheet = new Evidence(byId("logic-sheet", HTMLElement));

/** @type {Task<{ choice: Choice, isGrid: boolean } | undefined>} */
const showing = new Task("logics", {
  ask: () =>
    state.tab === "logics"
      ? { choice: choiceOf(state.shownLogic), isGrid: shownGrid() !== undefined }
      : undefined,
  onQuestion: () => showing.work(showLogic),
  onStop: () => showing.say("Stopped"),
  noResult: "Not ready",
});

/**
 * @param {{ choice: Choice, isGrid: boolean } | undefined} question
 * @param {Required<JobOptions>} options
 */
async function showLogic(question, options) {
  if (!question) return;
  const { choice, isGrid } = question;
  if (choice.fault) return showing.say(choice.fault, "warning");
  await pause(isGrid ? PAUSE_BEFORE_JUDGING : 0, options.signal);
  const caveat = await askProver("caveat", choice, options);
  if (caveat) showing.say(caveat, "warning");
  else if (isGrid) showing.say("Ready: every task can choose this logic", "good");
  if (isGrid) return;
  await logicSheet.draw(askProver("showLogic", { ...choice, text: "" }, options));
  showing.showResult();
}

/**
 * @param {string} name
 * @param {Grid} grid
 */
function editNewLogic(name, grid) {
  update({ shownLogic: addLogic(name, { grid }) });
  nameField.focus();
  nameField.select();
}

async function copyShownLogic() {
  const key = state.shownLogic;
  const name = `${stemOf(ownLogic(key)?.name ?? key)} (copy)`;
  try {
    editNewLogic(name, shownGrid() ?? gridOf(await askProver("matrix", choiceOf(key))));
  } catch (error) {
    tellUser(`It cannot be copied: ${reason(error)}`, "error");
  }
}

function removeShownLogic() {
  const logic = ownLogic(state.shownLogic);
  if (!logic) return;
  update({ shownLogic: DEFAULT_LOGIC });
  removeLogic(logic.key);
  offerUndo({ description: `The logic “${logic.name}” is removed.`, before: logic });
  byId("undo", HTMLElement).focus();
}

/** @param {OwnLogic | undefined} logic */
function showControlsOf(logic) {
  const isGrid = logic !== undefined && "grid" in logic;
  byId("own-logic", HTMLElement).hidden = !logic;
  byId("grid", HTMLElement).hidden = !isGrid;
  byId("copy-logic", HTMLElement).textContent = isGrid ? "Make a copy" : "Edit a copy";
  if (logic && nameField.value !== logic.name) nameField.value = logic.name;
}

export function startLogics() {
  const picker = new Picker({
    id: "shown-logic",
    chosen: () => state.shownLogic,
    choose: (shownLogic) => update({ shownLogic }),
  });
  byId("logic-actions", HTMLElement).prepend(picker.container);
  watch(() => ownLogic(state.shownLogic), showControlsOf);
  nameField.addEventListener("input", () => {
    const logic = ownLogic(state.shownLogic);
    if (logic) putLogic({ ...logic, name: nameField.value });
  });
  onClick("new-logic", () => editNewLogic("My logic", newGrid()));
  onClick("copy-logic", copyShownLogic);
  onClick("remove-logic", removeShownLogic);
  onClick("download-logic", () => {
    const { logic, matrix } = choiceOf(state.shownLogic);
    if (matrix !== undefined) download(logic, matrix);
  });
  onClick("prove-in-logic", () => {
    update({ logic: state.shownLogic, tab: "prove" });
    byId("claims", HTMLElement).focus();
  });
  startUndo();
  startValuesForm();
  startTablesForm();
  startPasting();
  showing.start();
}
