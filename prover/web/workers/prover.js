// The prover's jobs.

import { isRefusal, serve, tell } from "./serve.js";

const REPORT_MILLISECONDS = 100;

/** @type {(Choice & { language: prover.Language }) | undefined} */
let lastChosen;
/** @type {{ text: string, language: prover.Language, claims: prover.Claims } | undefined} */
let lastRead;

/** @param {Choice} choice */
function languageOf({ logic, matrix, name, fault }) {
  if (fault) throw new Error(fault);
  if (lastChosen?.logic !== logic || lastChosen.matrix !== matrix || lastChosen.name !== name) {
    lastChosen?.language.free();
    lastChosen = undefined;
    lastChosen = { logic, matrix, name, language: new prover.Language(logic, matrix, name) };
  }
  return lastChosen.language;
}

/** @param {Typed} typed */
function claimsOf({ text, ...choice }) {
  const language = languageOf(choice);
  if (lastRead?.text !== text || lastRead.language !== language) {
    lastRead?.claims.free();
    lastRead = undefined;
    lastRead = { text, language, claims: new prover.Claims(text, language) };
  }
  return lastRead.claims;
}

/**
 * @param {prover.Claims} claims
 * @param {number} index
 * @param {number} [milliseconds]
 * @returns {Outcome | undefined} nothing, if the time runs out
 */
function attempt(claims, index, milliseconds) {
  try {
    const found = claims.prove(index, milliseconds);
    if (!found) return undefined;
    const { valid, asClaimed, fileName, certificate } = found;
    found.free();
    return { proved: { valid, asClaimed, fileName, certificate } };
  } catch (error) {
    if (isRefusal(error)) return { refusal: error.message };
    throw error;
  }
}

/**
 * @param {prover.Claims} claims
 * @param {number[]} open
 * @param {number | undefined} milliseconds for each claim
 */
function tryEach(claims, open, milliseconds) {
  /** @type {Progress["outcomes"] & {}} */
  let outcomes = [];
  let told = -Infinity;
  for (const index of open) {
    const start = performance.now();
    // Answers go in batches, since the page draws its list again for each.
    if (start - told > REPORT_MILLISECONDS) {
      tell({ outcomes, next: index });
      outcomes = [];
      told = start;
    } else {
      tell({ next: index });
    }
    const outcome = attempt(claims, index, milliseconds);
    // A countermodel that comes late may be unsimplified, and a link would not reproduce it.
    const isLate = milliseconds !== undefined && performance.now() - start >= milliseconds;
    if (outcome && !isLate) outcomes.push({ index, ...outcome });
  }
  tell({ outcomes });
}

/**
 * @param {Choice[]} choices
 * @param {(logics: prover.Logics) => prover.Searched} search
 * @returns {Found}
 */
function among(choices, search) {
  const logics = new prover.Logics();
  try {
    for (const choice of choices) logics.add(languageOf(choice));
    const found = search(logics);
    const { record, archive } = found;
    found.free();
    return { ...JSON.parse(record), archive };
  } finally {
    logics.free();
  }
}

/** @param {Proved[]} certificates */
function archiveOf(certificates) {
  const archive = new prover.Archive();
  for (const { fileName, certificate } of certificates) archive.add(fileName, certificate);
  return archive;
}

// The prover calls this by its global name.
Object.assign(globalThis, { tellStage: (/** @type {string} */ stage) => tell({ stage }) });

serve(prover.initSync, {
  compare: ({ logics, claims }) => among(logics, (own) => own.compare(claims)),
  define: ({ logics, target, using }) => among(logics, (own) => own.define(target, using)),
  find: ({ logics, claims, maxValues, independent, all }) =>
    among(logics, (own) => own.find(claims, maxValues, independent, all)),
  referee: ({ logics, rules }) => among(logics, (own) => own.referee(rules)),
  inRules: ({ logics, rules, text, isADerivation }) =>
    among(logics, (own) => own.inRules(rules, text, isADerivation)),

  logics: () => JSON.parse(prover.logics()),
  describe: ({ name, content }) => JSON.parse(prover.describe(name, content)),
  readTables: ({ text, values }) => JSON.parse(prover.readTables(text, values)),
  matrix: (choice) => JSON.parse(languageOf(choice).matrix()),
  caveat: (choice) => languageOf(choice).caveat(),
  vocabulary: (typed) => JSON.parse(languageOf(typed).vocabulary(typed.text)),
  examples: (typed) => JSON.parse(languageOf(typed).examples(typed.text)),
  showLogic: (typed) => languageOf(typed).show(typed.text),

  read(typed) {
    const { count, ...report } = JSON.parse(claimsOf(typed).report());
    const heading = (/** @type {number} */ index) => JSON.parse(claimsOf(typed).heading(index));
    return { ...report, claims: [...Array(count).keys()].map(heading) };
  },

  search: ({ open, milliseconds, ...typed }) => tryEach(claimsOf(typed), open, milliseconds),

  show: ({ index, certificate, format, compact, inGsix, ...typed }) =>
    claimsOf(typed).show(index, certificate, format, compact, inGsix),

  showForPaper: ({ index, certificate, format, compact, inGsix, ...typed }) => ({
    text: claimsOf(typed).show(index, certificate, format, compact, inGsix),
    isWhole: claimsOf(typed).isShownWhole(index, certificate, format, compact, inGsix),
  }),

  showChecked: ({ certificate, claims }) => prover.showChecked(certificate, claims),

  appendix({ certificates, format, verdicts, ...typed }) {
    const archive = archiveOf(certificates);
    try {
      return claimsOf(typed).appendix(archive, format, verdicts);
    } finally {
      archive.free();
    }
  },

  archive({ certificates, ...typed }) {
    const archive = archiveOf(certificates);
    archive.add("claims.six", new TextEncoder().encode(claimsOf(typed).file(archive)));
    return archive.finish();
  },
});
