// Keeps the state on this device, across a reload and until the next visit.

import { byId } from "./dom.js";
import { withEarlierText } from "./field/earlier.js";
import { isSame, state, update, watch } from "./state.js";

const PREFIX = "gsix.1.";
/** @type {(keyof State)[]} All tabs of the browser have these in common. */
const SHARED = ["ownLogics", "earlierTexts"];
/** @type {FieldName[]} */
const FIELDS = ["claims", "comparedClaims", "target", "axioms", "rules", "inRules", "pastedTables"];
/** @type {(keyof State)[]} Each tab keeps its own, and a new tab starts from the latest. */
const OF_A_TAB = [
  ...FIELDS,
  "tab",
  "logic",
  "historyEntry",
  "strict",
  "cutFree",
  "explain",
  "comparedLogics",
  "definedIn",
  "using",
  "keptLogic",
  "maxValues",
  "goal",
  "rulesLogic",
  "shownLogic",
];

/** @type {Set<keyof State>} */
const unkept = new Set();

/**
 * @param {keyof State} part
 * @param {boolean} isKept
 */
export function reportKeeping(part, isKept) {
  if (isKept) unkept.delete(part);
  else unkept.add(part);
  byId("unkept", HTMLElement).hidden = unkept.size === 0;
}

/**
 * Even to name a store throws where the browser refuses it.
 * @param {keyof State} part
 */
function storesOf(part) {
  return SHARED.includes(part) ? [localStorage] : [sessionStorage, localStorage];
}

/** @param {(keyof State)[]} parts */
function restore(parts) {
  /** @type {Record<string, unknown>} */
  const restored = {};
  for (const part of parts) {
    try {
      const texts = storesOf(part).map((store) => store.getItem(PREFIX + part));
      const value = JSON.parse(texts.find((text) => text !== null) ?? "null");
      if (value?.constructor === state[part]?.constructor) restored[part] = value;
    } catch {
      reportKeeping(part, false);
    }
  }
  update(restored);
}

/** @param {keyof State} part */
function keep(part) {
  try {
    const text = JSON.stringify(state[part]);
    for (const store of storesOf(part)) store.setItem(PREFIX + part, text);
    reportKeeping(part, true);
  } catch {
    reportKeeping(part, false);
  }
}

/** @param {keyof State} part */
function latestOfAnyTab(part) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + part) ?? "null");
  } catch {
    // If the browser refuses its storage, `keep` tells the user.
    return null;
  }
}

/**
 * For the next visit, the browser keeps one text for each field. If another browser tab has written that
 * text, it joins the earlier texts before this tab writes over it.
 * @param {FieldName} field
 */
function spareTextsOfOtherTabs(field) {
  let own = state[field];
  watch(
    () => state[field],
    (content) => {
      const stored = latestOfAnyTab(field);
      const isOfAnotherTab = typeof stored?.text === "string" && !isSame(stored, own);
      own = content;
      if (!isOfAnotherTab || unkept.has(field)) return;
      const logic = latestOfAnyTab("logic") ?? state.logic;
      update({ earlierTexts: withEarlierText(state.earlierTexts, field, stored, logic) });
    },
  );
}

export function startStorage() {
  const parts = [...SHARED, ...OF_A_TAB];
  restore(parts);
  // Watchers run in order, so these see the stored text before `keep` replaces it.
  for (const field of FIELDS) spareTextsOfOtherTabs(field);
  for (const part of parts) {
    watch(
      () => state[part],
      () => keep(part),
    );
  }
  // What could not be stored is newer than the store, and must not give way to it.
  const catchUp = () => restore(SHARED.filter((part) => !unkept.has(part)));
  addEventListener("storage", ({ key }) => key && catchUp());
  // A page that Back has woken up has missed those events.
  addEventListener("pageshow", catchUp);
}
