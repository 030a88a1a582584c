// All that the user has entered, and the one way in which the page follows it.
//
// Whatever is shown comes from a call of `watch`, which names the part of the state that it depends
// on. When that part changes, the work on the old one is aborted. So no result outlives its inputs.

/** @param {string} text */
export function example(text) {
  return { text, isExample: true };
}

/** @param {string} text */
export function typed(text) {
  return { text, isExample: false };
}

const AXIOMS = `ponens: p, p → q ⇒ q
simplification: ⇒ p → (q → p)
distribution: ⇒ (p → (q → r)) → ((p → q) → (p → r))
peirce: ⇏ ((p → q) → p) → p`;

const RULES = `(Ex) Γ, α, ¬α ⇒ Δ
(¬¬⇒) Γ, α ⇒ Δ // Γ, ¬¬α ⇒ Δ
(⇒¬¬) Γ ⇒ Δ, α // Γ ⇒ Δ, ¬¬α`;

export const DEFAULT_LOGIC = "six";

/** @type {Readonly<State>} Only `update` changes it, and never changes a part in place. */
export const state = {
  tab: "prove",
  ownLogics: [],
  earlierTexts: [],

  claims: example("p ∨ q ⇒ ¬(¬p ∧ ¬q)"),
  logic: DEFAULT_LOGIC,
  historyEntry: "",

  files: [],
  strict: false,
  cutFree: false,
  explain: false,

  comparedLogics: ["k3", "lp"],
  comparedClaims: typed(""),

  definedIn: "lukasiewicz3",
  target: example("∨"),
  using: "",

  axioms: example(AXIOMS),
  keptLogic: "",
  maxValues: "6",
  goal: "one",

  rulesLogic: "k3",
  rules: example(RULES),
  inRules: example("¬¬p, ¬p ⇒ q"),

  shownLogic: DEFAULT_LOGIC,
  pastedTables: typed(""),

  losses: [],
  namedLogics: [],
  language: undefined,
  isGuideOpen: false,
  linkFault: "",
  pendingReads: 0,
};

/** @type {(() => void)[]} */
const watchers = [];
let isNotifying = false;
let hasChanged = false;

/** @param {Partial<State>} changes */
export function update(changes) {
  Object.assign(state, changes);
  hasChanged = true;
  // A watcher may itself change the state, and then all of them look once more.
  if (isNotifying) return;
  isNotifying = true;
  try {
    while (hasChanged) {
      hasChanged = false;
      for (const look of watchers) look();
    }
  } finally {
    isNotifying = false;
  }
}

/**
 * Calls `react` now, and again whenever `ask` gives something else.
 * @template Question
 * @param {() => Question} ask
 * @param {(question: Question, signal: AbortSignal) => unknown} react its signal is aborted as soon
 *   as the question changes
 */
export function watch(ask, react) {
  /** @type {{ question: Question, life: AbortController } | undefined} */
  let last;
  const look = () => {
    const question = ask();
    if (last && isSame(question, last.question)) return;
    last?.life.abort();
    last = { question, life: new AbortController() };
    Promise.resolve(react(question, last.life.signal)).catch(ignoreAbort);
  };
  watchers.push(look);
  look();
}

/** @param {unknown} error */
export function ignoreAbort(error) {
  if (!isAbort(error)) throw error;
}

/** @param {unknown} error */
export function isAbort(error) {
  return error instanceof DOMException && error.name === "AbortError";
}

/**
 * Compares arrays and plain objects by their parts, and anything else by its identity.
 * @param {unknown} first
 * @param {unknown} second
 * @returns {boolean}
 */
export function isSame(first, second) {
  if (first === second) return true;
  if (!isPlain(first) || !isPlain(second)) return false;
  const keys = Object.keys(first);
  if (keys.length !== Object.keys(second).length) return false;
  return keys.every((key) => isSame(first[key], second[key]));
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
function isPlain(value) {
  return Array.isArray(value) || value?.constructor === Object;
}

/** Makes a key that no other tab of the browser will make. */
export function freshKey() {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal
 */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}
