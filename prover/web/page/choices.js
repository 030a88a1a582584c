// The list of logics: the named ones, two families, and the user's matrix files.

import { byId } from "./dom.js";
import { Runner } from "./runner.js";

const logicChoice = byId("logic", HTMLSelectElement);
const namedLogics = byId("named-logics", HTMLOptGroupElement);
const families = byId("families", HTMLOptGroupElement);
const matrixFiles = byId("matrix-files", HTMLOptGroupElement);
const valueCount = byId("value-count", HTMLInputElement);
const LONGEST_LABEL = 40;

/** @type {WeakMap<HTMLOptionElement, string>} */
const matrices = new WeakMap();

/** @returns {Choice} */
export function chosenLogic() {
  const [option] = logicChoice.selectedOptions;
  const logic = option.value + (families.contains(option) ? valueCount.value : "");
  return { logic, matrix: matrices.get(option) };
}

/**
 * @param {string} logic the name of a matrix file that has been opened, or else of a logic
 * @returns {Choice}
 */
export function choiceNamed(logic) {
  const option = [...matrixFiles.querySelectorAll("option")].find(({ value }) => value === logic);
  return { logic, matrix: option && matrices.get(option) };
}

/**
 * A logic that is not offered joins the list, for the prover to refuse. No other may take its place.
 * @param {Choice} choice
 */
export function chooseLogic({ logic, matrix }) {
  const find = (/** @type {HTMLElement} */ group, /** @type {string | undefined} */ name) =>
    [...group.querySelectorAll("option")].find(({ value }) => value === name);
  const group = matrix === undefined ? namedLogics : matrixFiles;
  let option = find(group, logic);
  if (!option && matrix === undefined) {
    const [, family, count] = /^([a-z]+)(\d{1,2})$/.exec(logic) ?? [];
    option = find(families, family);
    if (option) valueCount.value = count;
  }
  option ??= group.appendChild(new Option(logic.slice(0, LONGEST_LABEL), logic));
  if (matrix !== undefined) matrices.set(option, matrix);
  group.hidden = false;
  option.selected = true;
  showKindOfLogic();
}

function showKindOfLogic() {
  const [option] = logicChoice.selectedOptions;
  byId("family-size", HTMLElement).hidden = !families.contains(option);
  // A link may give its matrix any name, even that of a named logic.
  byId("logic-kind", HTMLElement).textContent = matrices.has(option) ? "Matrix" : "Logic";
}

/** @param {() => void} onLogic */
export async function startChoices(onLogic) {
  logicChoice.addEventListener("change", () => {
    showKindOfLogic();
    onLogic();
  });
  valueCount.addEventListener("input", onLogic);
  const logics = (await new Runner("prover").run("logics", undefined)) ?? [];
  const chosen = chosenLogic();
  namedLogics.replaceChildren(
    ...logics.map(({ name, description }) => new Option(`${name}: ${description}`, name)),
  );
  chooseLogic(chosen);
}
