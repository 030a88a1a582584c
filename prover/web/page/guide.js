// Keeps the names, the symbols, the examples, the truth tables and the rules to the logic in use.

import { nameMatrices } from "./choices.js";
import { byId, reason } from "./dom.js";
import { Evidence } from "./evidence.js";
import { offerExamples } from "./examples.js";
import { Runner } from "./runner.js";
import { offerSymbols } from "./symbols.js";

const tableDrawer = new Runner("prover");
const guide = byId("guide", HTMLDetailsElement);
const guideSheet = new Evidence(byId("guide-sheet", HTMLElement));

/** @type {Typed | undefined} Its text has the field's own tables, and nothing else. */
let followed;
/** @type {Promise<string | undefined>} */
let firstExample = Promise.resolve(undefined);

/**
 * @param {Choice} choice
 * @param {Vocabulary | undefined} vocabulary none, if the logic cannot be read
 * @returns {Promise<string | undefined>} the logic's first example
 */
export function followLogic({ logic, matrix }, vocabulary) {
  nameMatrices({ logic, matrix }, vocabulary);
  const text = vocabulary?.ownTables;
  if (followed?.logic === logic && followed.matrix === matrix && followed.text === text)
    return firstExample;
  followed = text === undefined ? undefined : { logic, matrix, text };
  offerSymbols(vocabulary);
  drawGuide();
  firstExample = offerExamples({ logic, matrix }, vocabulary);
  return firstExample;
}

/** Rules may take long to find, so they wait until they are asked for. */
async function drawGuide() {
  tableDrawer.stop();
  if (!followed) return guideSheet.clear("There is no logic to show.");
  guideSheet.clear("Drawing…");
  if (!guide.open) return;
  try {
    const html = await tableDrawer.run("showLogic", followed);
    if (html) guideSheet.show(html);
  } catch (error) {
    guideSheet.clear(`They cannot be drawn: ${reason(error)}`);
  }
}

export function startGuide() {
  guide.addEventListener("toggle", drawGuide);
}
