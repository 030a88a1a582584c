// Decides what is typed, as it is typed.

import { announce, byId, counted, reason } from "./dom.js";
import { setText, showRemarks, startEditor, typedText } from "./editor.js";
import { Evidence } from "./evidence.js";
import { offerExports, startExports, withdrawExports } from "./exports.js";
import { DEFAULT_LOGIC, remember, toLink } from "./link.js";
import { drawList, startList, verdictOf } from "./list.js";
import { Runner } from "./runner.js";

const PAUSE_MILLISECONDS = 150;
/** A stopped worker may run on for a moment, so a hard search is not restarted at every key. */
const PAUSE_AFTER_HARD_MILLISECONDS = 600;

const searcher = new Runner("prover");
const drawer = new Runner("prover");
const logicChoice = byId("logic", HTMLSelectElement);
const proveStatus = byId("status", HTMLElement);
const stopButton = byId("stop", HTMLButtonElement);
const evidence = new Evidence(byId("evidence", HTMLElement));

/** @type {Session} */
let session = { typed: { text: "", logic: DEFAULT_LOGIC }, claims: [], selected: 0 };
/** @type {Claim | undefined} The one whose evidence is shown, or on its way. */
let drawn;
let timer = 0;
let pause = PAUSE_MILLISECONDS;

/** Nothing that belongs to the earlier text may pass for an answer to the new one. */
function retract() {
  clearTimeout(timer);
  searcher.stop();
  drawer.stop();
  withdrawExports();
  offerExports(undefined);
  announce(proveStatus, "…");
  stopButton.hidden = true;
  evidence.fade();
  Object.assign(byId("list", HTMLElement), { className: "stale", inert: true });
}

function onEdit() {
  if (searcher.isBusy) pause = PAUSE_AFTER_HARD_MILLISECONDS;
  retract();
  timer = setTimeout(decide, pause);
}

async function decide() {
  retract();
  pause = PAUSE_MILLISECONDS;
  const typed = { text: typedText(), logic: logicChoice.value };
  remember(typed);
  session = { typed, claims: [], selected: session.selected };
  if (typed.text.trim() === "") return showNoClaims([], "");
  const own = session;
  const searching = searcher.run("search", typed, onProgress);
  Object.assign(stopButton, { hidden: false, textContent: "Stop" });
  const isDone = await searching.catch((error) => {
    own.failure = reason(error);
    return true;
  });
  if (isDone) refresh();
}

/** @param {Progress} progress */
function onProgress({ report, headings = [], outcomes = [] }) {
  if (report) {
    showRemarks(report.remarks, report.notes, report.count > 0 ? "" : "error");
    session.count = report.count;
    session.isDoubtful = report.remarks.some(({ kind }) => kind === "warning");
    if (session.selected >= report.count) session.selected = 0;
  }
  for (const heading of headings) session.claims.push(heading);
  for (const { index, ...outcome } of outcomes) Object.assign(session.claims[index], outcome);
  if (session.claims.length === session.count) refresh();
}

/**
 * @param {string[]} errors
 * @param {string} status
 */
function showNoClaims(errors, status) {
  session = { ...session, claims: [], count: 0 };
  showRemarks([], errors, "error");
  refresh();
  announce(proveStatus, status, "error");
}

function undecided() {
  const { claims, count = 1 } = session;
  return count - claims.filter(({ proved, refusal }) => proved || refusal).length;
}

/** @returns {[string, Tone]} */
function summary() {
  const { claims, count, failure } = session;
  const open = undecided();
  if (failure)
    return [
      `No verdict${count && count > 1 ? ` on ${counted(open, "claim")}` : ""}: ${failure}`,
      "error",
    ];
  if (count === 0) return ["No verdict: this cannot be read", "error"];
  if (count === undefined || count === 1) {
    if (open === 0) return verdictOf(claims[0]);
    return [searcher.isBusy ? "Searching…" : "Stopped: undecided", ""];
  }
  const right = claims.filter(({ proved }) => proved?.asClaimed).length;
  const refused = claims.filter(({ refusal }) => refusal).length;
  const wrong = count - right - refused - open;
  const tally = { "as claimed": right, "not as claimed": wrong, refused, undecided: open };
  const parts = Object.entries(tally).flatMap(([kind, size]) =>
    size > 0 ? `${size.toLocaleString("en")} ${kind}` : [],
  );
  const state = open === 0 ? "" : searcher.isBusy ? "Searching… " : "Stopped. ";
  const tone = wrong + refused > 0 ? "error" : open > 0 ? "" : "good";
  return [`${state}${counted(count, "claim")}: ${parts.join(", ")}`, tone];
}

function refresh() {
  const [text, tone] = summary();
  if (session.isDoubtful && tone === "good")
    announce(proveStatus, `${text}, but see the warning`, "warning");
  else announce(proveStatus, text, tone);
  if (session.count === undefined) showRemarks([], [], "");
  stopButton.hidden = undecided() === 0;
  stopButton.textContent = searcher.isBusy ? "Stop" : "Search again";
  Object.assign(byId("list", HTMLElement), { className: "", inert: false });
  drawList(session.claims, session.selected);
  offerExports(session);
  drawEvidence();
}

async function drawEvidence() {
  const { typed, claims, selected: index } = session;
  const claim = claims.at(index);
  if (claim && claim === drawn) return;
  drawn = claim?.proved && claim;
  if (!claim?.proved) {
    drawer.stop();
    return evidence.clear(claim?.refusal);
  }
  evidence.fade();
  const request = {
    ...typed,
    index,
    certificate: claim.proved.certificate,
    format: "html",
    compact: evidence.isCompact,
  };
  try {
    const html = await drawer.run("show", request);
    if (html) evidence.show(html);
  } catch (error) {
    evidence.clear(`It cannot be drawn: ${reason(error)}`);
  }
}

function stopSearch() {
  if (!searcher.isBusy) return;
  searcher.stop();
  refresh();
}

/** @param {Typed} typed */
export function enter({ text, logic }) {
  setText(text);
  session.selected = 0;
  // The prover says what is wrong with a logic that is not offered. Another must not take its place.
  if (![...logicChoice.options].some(({ value }) => value === logic))
    logicChoice.add(new Option(logic.slice(0, 40), logic));
  logicChoice.value = logic;
  decide();
}

/** @param {string} fault */
export function refuseLink(fault) {
  retract();
  setText("");
  showNoClaims([`The link cannot be read: ${fault}.`], "No verdict");
}

function startExamples() {
  const examples = byId("examples", HTMLSelectElement);
  examples.addEventListener("change", () => {
    const { value: text, dataset } = examples.selectedOptions[0];
    if (text === "") return;
    const typed = { text, logic: dataset.logic ?? DEFAULT_LOGIC };
    // The Back button then restores what was typed.
    remember({ text: typedText(), logic: logicChoice.value });
    history.pushState(null, "", toLink(typed));
    enter(typed);
  });
  byId("claims", HTMLElement).addEventListener("input", () => {
    examples.value = "";
  });
}

export async function startProving() {
  logicChoice.add(new Option(DEFAULT_LOGIC, DEFAULT_LOGIC));
  startEditor(onEdit);
  startExamples();
  startExports(
    () => session,
    () => evidence.isCompact,
  );
  const select = (/** @type {number} */ index) => {
    session.selected = index;
    withdrawExports();
    refresh();
  };
  startList(select, refresh);
  logicChoice.addEventListener("change", decide);
  stopButton.addEventListener("click", () => (searcher.isBusy ? stopSearch() : decide()));
  addEventListener("keydown", ({ key }) => key === "Escape" && stopSearch());
  try {
    const logics = (await new Runner("prover").run("logics", undefined)) ?? [];
    const chosen = logicChoice.value;
    const others = [...logicChoice.options].filter(
      ({ value }) => !logics.some(({ name }) => name === value),
    );
    logicChoice.replaceChildren(
      ...logics.map(({ name, description }) => new Option(`${name}: ${description}`, name)),
      ...others,
    );
    logicChoice.value = chosen;
  } catch (error) {
    announce(proveStatus, reason(error), "error");
  }
}
