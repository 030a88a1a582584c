// The lists of logics and of examples.

import { byId } from "./dom.js";
import { DEFAULT_LOGIC } from "./link.js";
import { Runner } from "./runner.js";

const logicChoice = byId("logic", HTMLSelectElement);
const examples = byId("examples", HTMLSelectElement);
const LONGEST_LABEL = 40;

export function chosenLogic() {
  return logicChoice.value;
}

/**
 * A logic that is not offered joins the list, for the prover to refuse. No other may take its place.
 * @param {string} logic
 */
export function chooseLogic(logic) {
  if (![...logicChoice.options].some(({ value }) => value === logic)) {
    logicChoice.add(new Option(logic.slice(0, LONGEST_LABEL), logic));
  }
  logicChoice.value = logic;
}

export function forgetExample() {
  examples.value = "";
}

/**
 * @param {() => void} onLogic
 * @param {(example: Typed) => void} onExample
 */
export async function startChoices(onLogic, onExample) {
  chooseLogic(DEFAULT_LOGIC);
  logicChoice.addEventListener("change", onLogic);
  examples.addEventListener("change", () => {
    const { value: text, dataset } = examples.selectedOptions[0];
    if (text === "") return;
    onExample({ text, logic: dataset.logic ?? DEFAULT_LOGIC });
    // The arrow keys go on from here.
    examples.value = text;
  });
  const logics = (await new Runner("prover").run("logics", undefined)) ?? [];
  const chosen = chosenLogic();
  logicChoice.replaceChildren(
    ...logics.map(({ name, description }) => new Option(`${name}: ${description}`, name)),
  );
  chooseLogic(chosen);
}
