// Restores the state, and starts each task.

import { startChecking } from "./check/check.js";
import { startTabs, tellUser } from "./controls.js";
import { reason } from "./dom.js";
import { askProver } from "./jobs.js";
import { startLogics } from "./logics/logics.js";
import { startOpening } from "./opening.js";
import { startProving } from "./prove/prove.js";
import { startComparing } from "./searches/compare.js";
import { startDefining } from "./searches/define.js";
import { startFinding } from "./searches/find.js";
import { startRefereeing } from "./searches/referee.js";
import { update } from "./state.js";
import { startStorage } from "./storage.js";

startStorage();
startTabs();
startProving();
startOpening();
startChecking();
startComparing();
startDefining();
startFinding();
startRefereeing();
startLogics();
askProver("logics", undefined).then(
  (namedLogics) => update({ namedLogics }),
  (error) => tellUser(reason(error), "error"),
);
