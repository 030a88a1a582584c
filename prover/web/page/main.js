// Starts both tasks, and follows the address.

import { startChecking } from "./check.js";
import { byId, reason } from "./dom.js";
import { fromLink } from "./link.js";
import { enter, refuseLink, startProving } from "./prove.js";

const TASKS = ["prove", "check"];

/** @param {string} chosen */
function showTask(chosen) {
  byId(`to-${chosen}`, HTMLInputElement).checked = true;
  for (const task of TASKS) byId(task, HTMLElement).hidden = task !== chosen;
}

function followAddress() {
  showTask("prove");
  try {
    enter(history.state ?? fromLink(location.hash));
  } catch (error) {
    refuseLink(reason(error));
  }
}

for (const task of TASKS)
  byId(`to-${task}`, HTMLElement).addEventListener("change", () => showTask(task));
startProving();
startChecking(() => showTask("check"));
addEventListener("popstate", followAddress);
followAddress();
