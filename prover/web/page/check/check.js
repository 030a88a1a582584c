// The tab Check, which gives files to the checker.

import { bindCheckbox } from "../controls.js";
import { byId, onClick, reveal } from "../dom.js";
import { askChecker } from "../jobs.js";
import { state } from "../state.js";
import { Task } from "../task.js";
import { startGivenFiles } from "./given.js";
import { showReport } from "./report.js";
import { verdictOfCheck } from "./verdict.js";

const checkAgain = byId("check-again", HTMLElement);

/** @type {Task<CheckRequest & { isReading: boolean }>} */
const checking = new Task("check", {
  ask() {
    const { files, strict, cutFree, explain, pendingReads } = state;
    return { files, strict, cutFree, explain, isReading: pendingReads > 0 };
  },
  onQuestion: startCheck,
  onStop() {
    checking.say("Stopped: no verdict", "warning");
    checkAgain.hidden = false;
  },
  noResult: "No verdict",
});

async function startCheck() {
  checkAgain.hidden = true;
  await checking.work(check);
}

/**
 * @param {CheckRequest & { isReading: boolean }} question
 * @param {Required<JobOptions>} options
 */
async function check(question, options) {
  const { files, isReading } = question;
  if (isReading) return checking.say("Reading…");
  if (files.length === 0) return;
  const unreadable = files.find((file) => file.kind === "unreadable");
  if (unreadable)
    return checking.say(`No verdict: ${unreadable.path}: ${unreadable.fault}`, "warning");
  checking.say("Checking…");
  const answer = await askChecker("check", question, options);
  if (files.some(({ kind }) => kind === "certificate") || answer.errors.length > 0) {
    checking.say(...verdictOfCheck(answer, files));
    showReport(answer, checking.signal);
  } else {
    checking.say("Now give the certificates");
    showReport({ ...answer, lines: [] }, checking.signal);
  }
  checking.showResult();
  if (state.tab === "check") reveal(byId("check-status", HTMLElement));
}

export function startChecking() {
  bindCheckbox("strict", "strict");
  bindCheckbox("cut-free", "cutFree");
  bindCheckbox("explain", "explain");
  startGivenFiles();
  onClick("check-again", startCheck);
  checking.start();
}
