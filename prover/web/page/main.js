// Starts both tasks, follows the address, and gives each drop to its task.

import { checkWith, startChecking } from "./check.js";
import { byId, reason } from "./dom.js";
import { droppedFiles, isClaimsFile, isMatrixFile, onDrop } from "./dropped.js";
import { FIRST_EXAMPLE } from "./examples.js";
import { startExploring } from "./explore.js";
import { DEFAULT_LOGIC, fromLink } from "./link.js";
import { dropMatrix, dropTables, startMatrices } from "./matrix.js";
import { enter, refuseLink, startProving } from "./prove.js";

const TASKS = ["prove", "check", "explore"];

/** @param {string} chosen */
function showTask(chosen) {
  byId(`to-${chosen}`, HTMLInputElement).checked = true;
  for (const task of TASKS) byId(task, HTMLElement).hidden = task !== chosen;
}

/** @param {DataTransfer} transfer */
async function takeDrop(transfer) {
  const files = [...transfer.files];
  if (files.some(({ name }) => isMatrixFile(name))) {
    showTask("prove");
    return dropMatrix(files);
  }
  // A claims file goes to the checker even if it is opened as a logic, since its certificates may follow.
  checkWith(droppedFiles(transfer));
  const mayGiveALogic =
    byId("check", HTMLElement).hidden && files.every(({ name }) => isClaimsFile(name));
  showTask(mayGiveALogic && (await dropTables(files)) ? "prove" : "check");
}

function followAddress() {
  showTask("prove");
  // A bare `#` is a link that was cut short, and `location.hash` does not show it.
  const isLink = location.href.includes("#");
  const opening = { text: FIRST_EXAMPLE, logic: DEFAULT_LOGIC };
  try {
    enter(history.state ?? (isLink ? fromLink(location.hash) : opening));
  } catch (error) {
    refuseLink(reason(error));
  }
}

for (const task of TASKS)
  byId(`to-${task}`, HTMLElement).addEventListener("change", () => showTask(task));
startProving();
startMatrices();
startChecking();
startExploring();
onDrop(takeDrop);
addEventListener("popstate", followAddress);
followAddress();
