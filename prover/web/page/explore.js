// Compares logics, finds definitions and matrices, and referees a calculus.

import { choiceNamed } from "./choices.js";
import { announce, byId, reason } from "./dom.js";
import { download } from "./exports.js";
import { Runner } from "./runner.js";

/** A larger number could wrap around on its way to the prover, which refuses this one. */
const TOO_MANY_VALUES = 1000;

const explorer = new Runner("prover");
const exploreStatus = byId("explore-status", HTMLElement);
const exploreStop = byId("explore-stop", HTMLButtonElement);
const findingsButton = byId("download-findings", HTMLButtonElement);

/** @type {Uint8Array | undefined} */
let findingsArchive;

/** @param {string} id of a field with commas between its items */
function itemsOf(id) {
  const items = byId(id, HTMLInputElement).value.split(",");
  return items.map((item) => item.trim()).filter((item) => item !== "");
}

/** @param {Found} [found] */
function showFound(found) {
  // The prover has escaped all that a user wrote.
  byId("found-table", HTMLElement).innerHTML = found?.html ?? "";
  byId("found-text", HTMLElement).textContent = found?.html ? "" : (found?.text ?? "");
  byId("found-latex", HTMLElement).textContent = found?.html ? found.text : "";
  byId("as-latex", HTMLElement).hidden = !found?.html;
  const warnings = (found?.warnings ?? []).map((text) => element("li", "warning", text));
  byId("explore-warnings", HTMLElement).replaceChildren(...warnings);
  findingsArchive = found?.archive;
  findingsButton.hidden = !findingsArchive;
}

/** Nothing that belongs to an earlier question may pass for an answer to the new one. */
function withdrawFound() {
  explorer.stop();
  showFound();
  announce(exploreStatus, "");
  exploreStop.hidden = true;
}

/** @param {() => Promise<Found | undefined>} search */
async function explore(search) {
  withdrawFound();
  announce(exploreStatus, "Searching…");
  exploreStop.hidden = false;
  try {
    const found = await search();
    if (!found) return;
    showFound(found);
    announce(exploreStatus, "Done");
  } catch (error) {
    announce(exploreStatus, reason(error), "error");
  }
  exploreStop.hidden = true;
}

function findMatrix() {
  const goal = byId("find-goal", HTMLSelectElement).value;
  const request = {
    logics: itemsOf("kept-logic").map(choiceNamed),
    claims: byId("find-claims", HTMLTextAreaElement).value,
    maxValues: Math.min(byId("max-values", HTMLInputElement).valueAsNumber || 0, TOO_MANY_VALUES),
    independent: goal === "independent",
    all: goal === "all",
  };
  return explorer.run("find", request, showStage);
}

/** @param {Progress} progress */
function showStage({ stage }) {
  announce(exploreStatus, `Searching: ${stage}…`);
}

/** @returns {Calculus} */
function typedCalculus() {
  return {
    logics: itemsOf("rules-logic").map(choiceNamed),
    rules: byId("rules", HTMLTextAreaElement).value,
    format: byId("rules-format", HTMLSelectElement).value,
  };
}

/** @param {boolean} isADerivation */
function inRules(isADerivation) {
  const text = byId("in-rules", HTMLTextAreaElement).value;
  return explorer.run("inRules", { ...typedCalculus(), text, isADerivation });
}

export function startExploring() {
  /** @type {Record<string, () => Promise<Found | undefined>>} */
  const searches = {
    compare: () =>
      explorer.run("compare", {
        logics: itemsOf("compared").map(choiceNamed),
        claims: byId("compared-claims", HTMLTextAreaElement).value,
      }),
    define: () =>
      explorer.run("define", {
        logics: itemsOf("defined-in").map(choiceNamed),
        target: byId("target", HTMLTextAreaElement).value,
        using: itemsOf("using"),
      }),
    find: findMatrix,
    referee: () => explorer.run("referee", typedCalculus(), showStage),
    "derive-in-rules": () => inRules(false),
    "check-in-rules": () => inRules(true),
  };
  for (const [id, search] of Object.entries(searches)) {
    byId(id, HTMLButtonElement).addEventListener("click", () => explore(search));
  }
  byId("explore", HTMLElement).addEventListener("input", withdrawFound);
  exploreStop.addEventListener("click", withdrawFound);
  findingsButton.addEventListener("click", () => {
    if (findingsArchive) download("findings.zip", findingsArchive);
  });
}
