// The prover's jobs.

import { isRefusal, serve } from "./serve.js";

/** Each claim first gets this long, so that a hard one does not hold up those after it. */
const FIRST_TRY_MILLISECONDS = 250;
const REPORT_MILLISECONDS = 100;
const HEADINGS_AT_A_TIME = 2000;
/** The page lays out what it draws, so only a summary could come of more. */
const MOST_DRAWN_BYTES = 1 << 26;
/** A matrix is copied to every worker and into the history. */
const MOST_OPENED_BYTES = 1 << 22;

/** @type {(Choice & { language: prover.Language }) | undefined} */
let lastChosen;
/** @type {{ text: string, language: prover.Language, claims: prover.Claims } | undefined} */
let lastRead;

/** @param {Choice} choice */
function languageOf({ logic, matrix }) {
  if (lastChosen?.logic !== logic || lastChosen.matrix !== matrix) {
    lastChosen?.language.free();
    lastChosen = undefined;
    lastChosen = { logic, matrix, language: new prover.Language(logic, matrix) };
  }
  return lastChosen.language;
}

/** @param {Typed} typed */
function read({ text, ...choice }) {
  const language = languageOf(choice);
  if (lastRead?.text !== text || lastRead.language !== language) {
    lastRead?.claims.free();
    lastRead = undefined;
    lastRead = { text, language, claims: new prover.Claims(text, language) };
  }
  return lastRead.claims;
}

/** @param {File} file */
function contentOf(file) {
  return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
}

/** @param {File} file */
function textOf(file) {
  try {
    if (file.size > MOST_OPENED_BYTES)
      throw new Error(`the page opens at most ${MOST_OPENED_BYTES} bytes (a limit)`);
    return prover.decode(contentOf(file));
  } catch (error) {
    if (isRefusal(error) || error instanceof DOMException)
      throw new Error(`${file.name}: ${error.message}`);
    throw error;
  }
}

/** @param {Progress} progress */
function tell(progress) {
  postMessage({ progress });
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
 * @param {number} count
 * @returns {number[]} the claims that need more time
 */
function tryEach(claims, count) {
  const hard = [];
  let outcomes = [];
  let told = performance.now();
  for (let index = 0; index < count; index++) {
    const start = performance.now();
    const outcome = attempt(claims, index, FIRST_TRY_MILLISECONDS);
    // A countermodel that comes late may be unsimplified, and a link would not reproduce it.
    const isLate = performance.now() - start >= FIRST_TRY_MILLISECONDS;
    if (outcome && !isLate) outcomes.push({ index, ...outcome });
    else hard.push(index);
    if (index === count - 1 || performance.now() - told > REPORT_MILLISECONDS) {
      tell({ outcomes });
      outcomes = [];
      told = performance.now();
    }
  }
  return hard;
}

/**
 * @param {Choice[]} choices
 * @param {(logics: prover.Logics) => prover.Found} search
 * @returns {Found}
 */
function among(choices, search) {
  const logics = new prover.Logics();
  try {
    for (const choice of choices) logics.add(languageOf(choice));
    const found = search(logics);
    const { html, text, warnings, archive } = found;
    found.free();
    return { html, text, warnings, archive };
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
  referee: ({ logics, rules, format }) => among(logics, (own) => own.referee(rules, format)),
  inRules: ({ logics, rules, text, isADerivation, format }) =>
    among(logics, (own) => own.inRules(rules, text, isADerivation, format)),
  logics: () => JSON.parse(prover.logics()),
  decode: (files) => files.map(textOf),
  vocabulary: (typed) => JSON.parse(languageOf(typed).vocabulary(typed.text)),
  examples: (typed) => JSON.parse(languageOf(typed).examples(typed.text)),
  showLogic: (typed) => languageOf(typed).show(typed.text),

  search(typed) {
    const claims = read(typed);
    const report = JSON.parse(claims.report());
    tell({ report });
    for (let start = 0; start < report.count; start += HEADINGS_AT_A_TIME) {
      const length = Math.min(HEADINGS_AT_A_TIME, report.count - start);
      tell({
        headings: Array.from({ length }, (_, offset) => JSON.parse(claims.heading(start + offset))),
      });
    }
    for (const index of report.count === 1 ? [0] : tryEach(claims, report.count)) {
      tell({ outcomes: [{ index, ...attempt(claims, index) }] });
    }
    return true;
  },

  show: ({ index, certificate, format, compact, inGsix, ...typed }) =>
    read(typed).show(index, certificate, format, compact, inGsix),

  showAlone(file) {
    if (file.size > MOST_DRAWN_BYTES)
      throw new Error(`the page draws at most ${MOST_DRAWN_BYTES} bytes`);
    return prover.showAlone(contentOf(file));
  },

  appendix({ certificates, format, verdicts, ...typed }) {
    const archive = archiveOf(certificates);
    try {
      return read(typed).appendix(archive, format, verdicts);
    } finally {
      archive.free();
    }
  },

  archive({ certificates, ...typed }) {
    const archive = archiveOf(certificates);
    archive.add("claims.six", new TextEncoder().encode(read(typed).file(archive)));
    return archive.finish();
  },
});
