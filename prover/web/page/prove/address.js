// Keeps the text and the logic of Prove in the address and the history, and follows links and Back.

import { reason } from "../dom.js";
import { replacing } from "../field/earlier.js";
import { choiceOf, keyOf, ownLogic } from "../logics/own.js";
import { freshKey, pause, state, typed, update, watch } from "../state.js";
import { fromLink, toLink, withoutFragment } from "./link.js";

const LONGEST_IN_HISTORY = 1_000_000;
/** Browsers limit how often the address may change. */
const PAUSE_BEFORE_REMEMBERING = 100;

/** @returns {Typed} */
export function typedClaims() {
  return { text: state.claims.text, ...choiceOf(state.logic) };
}

function remember() {
  if (state.linkFault) return;
  const { claims, logic: key, historyEntry: id } = state;
  const choice = choiceOf(key);
  // From a link an example would come back as the user's own text.
  const address = claims.isExample || choice.fault ? undefined : toLink(typedClaims());
  const content = claims.text.length > LONGEST_IN_HISTORY ? typed("") : claims;
  /** @type {HistoryEntry} */
  const entry = { id, content, key, choice };
  try {
    history.replaceState(entry, "", address ?? withoutFragment());
  } catch {
    // The address then lags behind. A copied link is made afresh.
  }
}

/**
 * Puts another text into the field. Back restores what was there, with its logic.
 * @param {Field} content
 * @param {string} [logic]
 */
export function enterClaims(content, logic = state.logic) {
  remember();
  history.pushState(null, "");
  show(content, logic, freshKey());
}

/**
 * @param {Field} content
 * @param {string} logic
 * @param {string} historyEntry
 * @param {string} [linkFault]
 */
function show(content, logic, historyEntry, linkFault = "") {
  update({ ...replacing("claims", content), logic, historyEntry, linkFault, tab: "prove" });
  remember();
}

function followAddress() {
  /** @type {HistoryEntry | null} */
  const entry = history.state;
  // The state has the last keys, which the entry may lack.
  if (entry?.id === state.historyEntry) return;
  if (entry?.id) {
    const key = ownLogic(entry.key) ? entry.key : keyOf(entry.choice);
    return show(entry.content, key, entry.id);
  }
  // A bare `#` is a link that was cut short, and `location.hash` does not show it.
  if (!location.href.includes("#")) {
    update({ historyEntry: freshKey() });
    return remember();
  }
  try {
    const link = fromLink(location.hash);
    show(typed(link.text), keyOf(link), freshKey());
  } catch (error) {
    // The verdict on the text in the field could pass for that on the link.
    show(typed(""), state.logic, freshKey(), `The link cannot be read: ${reason(error)}.`);
  }
}

export function startAddress() {
  followAddress();
  addEventListener("popstate", followAddress);
  // Only typing needs the pause below, so a chosen logic is in the address at once.
  watch(() => state.logic, remember);
  watch(
    () => [state.claims, choiceOf(state.logic)],
    async (_, signal) => {
      if (state.claims.text !== "") update({ linkFault: "" });
      await pause(PAUSE_BEFORE_REMEMBERING, signal);
      remember();
    },
  );
}
