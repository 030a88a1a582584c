// The tab Prove, which decides what is typed as it is typed.

import { byId, onClick, reason, reveal } from "../dom.js";
import { Evidence } from "../evidence.js";
import { Editor } from "../field/editor.js";
import { askProver } from "../jobs.js";
import { Picker } from "../logics/picker.js";
import { example, ignoreAbort, isAbort, pause, state, update } from "../state.js";
import { Task } from "../task.js";
import { startAddress, typedClaims } from "./address.js";
import { startExamples } from "./examples.js";
import { offerExports, startExports } from "./exports.js";
import { labelOfTypedTables, startGuide } from "./guide.js";
import { drawList, startList } from "./list.js";
import { FIRST_ROUND_MILLISECONDS, searchInRounds } from "./rounds.js";
import { summary, undecided } from "./verdicts.js";

const PAUSE_MILLISECONDS = 150;
/** A stopped worker may run on for a moment, so a hard search is not restarted at every key. */
const PAUSE_AFTER_HARD_MILLISECONDS = 600;

const claimsEditor = new Editor("claims", "claims");
const evidence = new Evidence(byId("evidence", HTMLElement));
const gsixSwitch = byId("in-gsix", HTMLInputElement);
const goOnButton = byId("go-on", HTMLButtonElement);

/** @type {Session | undefined} There is one once the current text has been read. */
let session;
/** The claim with this index stays selected while its file is edited. */
let selected = 0;
/** @type {{ claim: Claim, life: AbortController } | undefined} Its evidence is shown, or on its way. */
let drawn;
/** @type {Claim | undefined} Its evidence comes into view. */
let chosenByUser;

/** @type {Task<{ typed: Typed, linkFault: string }>} */
const proving = new Task("prove", {
  ask: () => ({ typed: typedClaims(), linkFault: state.linkFault }),
  onQuestion: startAfresh,
  onStop: () => (session ? refresh() : showStopBeforeReading()),
  noResult: "No verdict",
  fades: true,
});

/** @param {boolean} wasSearching */
async function startAfresh(wasSearching) {
  session = undefined;
  goOnButton.hidden = true;
  claimsEditor.fadeRemarks();
  proving.say("…");
  if (claimsEditor.isTyping) {
    await pause(wasSearching ? PAUSE_AFTER_HARD_MILLISECONDS : PAUSE_MILLISECONDS, proving.signal);
  } else {
    selected = 0;
  }
  await decide();
}

async function decide() {
  goOnButton.hidden = true;
  const hasEnded = await proving.work(async (question, options) => {
    session ??= await read(question, options);
    if (!session) return;
    refresh();
    await searchInRounds(session, options, refresh);
  });
  if (hasEnded && session) refresh();
  else if (hasEnded) proving.hideResult();
}

/**
 * @param {{ typed: Typed, linkFault: string }} question
 * @param {Required<JobOptions>} options
 * @returns {Promise<Session | undefined>} nothing, if there is no claim to decide
 */
async function read({ typed, linkFault }, options) {
  const { text, ...choice } = typed;
  try {
    const vocabulary = await askProver("vocabulary", typed, options);
    update({ language: { choice, vocabulary } });
  } catch (error) {
    if (isAbort(error)) throw error;
    update({ language: undefined });
    return refuse(reason(error), "No verdict: the logic cannot be read");
  }
  if (linkFault) return refuse(linkFault, "No verdict");
  if (text.trim() === "") {
    claimsEditor.clearRemarks();
    proving.say("");
    return undefined;
  }
  const { claims, remarks, awaitsAClaim } = await askProver("read", typed, options);
  if (claims.length === 0 && state.claims.isExample) await replaceExample(choice, options);
  const isUnreadable = claims.length === 0 && !awaitsAClaim;
  claimsEditor.showRemarks(remarks, isUnreadable ? "error" : "");
  if (claims.length === 0) {
    if (isUnreadable) proving.say("No verdict: this cannot be read", "error");
    else proving.say("Now add a claim, on a line of its own");
    return undefined;
  }
  if (selected >= claims.length) selected = 0;
  return { typed, claims, isDoubtful: remarks.isDoubtful, milliseconds: FIRST_ROUND_MILLISECONDS };
}

/**
 * An untouched example that the logic cannot read gives way to one of that logic.
 * @param {Choice} choice
 * @param {Required<JobOptions>} options
 */
async function replaceExample(choice, options) {
  const [first] = await askProver("examples", { ...choice, text: "" }, options);
  if (first && state.claims.isExample) update({ claims: example(first.claim) });
  options.signal.throwIfAborted();
}

/**
 * @param {string} fault
 * @param {string} status
 */
function refuse(fault, status) {
  claimsEditor.showRemarks({ placed: [], notes: [fault], isDoubtful: false }, "error");
  proving.say(status, "error");
  return undefined;
}

function showStopBeforeReading() {
  proving.say("Stopped: undecided");
  proving.hideResult();
  goOnButton.hidden = false;
}

function refresh() {
  if (!session) return;
  const isOpen = undecided(session).length > 0;
  proving.say(...summary(session, proving.isWorking));
  goOnButton.hidden = !isOpen || proving.isWorking;
  proving.showResult();
  drawList(session.claims, selected);
  offerExports(session.claims[selected]);
  drawEvidence(session).catch(ignoreAbort);
}

/** @returns {View} */
function chosenView() {
  return { compact: evidence.isCompact, inGsix: gsixSwitch.checked };
}

/** @param {Session} shown */
async function drawEvidence({ typed, claims }) {
  const claim = claims[selected];
  // A countermodel has only one view.
  byId("calculus", HTMLElement).hidden = !claim.proved?.valid || claim.isInSix;
  if (claim === drawn?.claim) return;
  drawn?.life.abort();
  drawn = undefined;
  if (!claim.proved) return evidence.clear(claim.refusal);
  drawn = { claim, life: new AbortController() };
  evidence.fade();
  const { certificate } = claim.proved;
  const request = { ...typed, ...chosenView(), index: selected, certificate, format: "html" };
  const signal = AbortSignal.any([proving.signal, drawn.life.signal]);
  await evidence.draw(askProver("show", request, { signal }));
  if (claim === chosenByUser) reveal(byId("evidence", HTMLElement));
}

/** @param {number} index */
function selectClaim(index) {
  selected = index;
  chosenByUser = session?.claims[index];
  refresh();
}

export function startProving() {
  const picker = new Picker({
    id: "logic",
    chosen: () => state.logic,
    choose: (logic) => update({ logic }),
    labelOfSix: labelOfTypedTables,
  });
  byId("choices", HTMLElement).prepend(picker.container);
  startAddress();
  startGuide(claimsEditor);
  startExamples();
  startList(selectClaim, refresh);
  startExports(
    () => session && { ...session, selected, view: chosenView(), signal: proving.signal },
  );
  gsixSwitch.addEventListener("change", () => {
    drawn?.life.abort();
    drawn = undefined;
    refresh();
  });
  onClick("go-on", () => {
    byId("status", HTMLElement).focus();
    decide();
  });
  proving.start();
}
