// The list of logics: the named ones, two families, and the user's matrices.

import { byId } from "./dom.js";
import { Runner } from "./runner.js";

const logicChoice = byId("logic", HTMLSelectElement);
const namedLogics = byId("named-logics", HTMLOptGroupElement);
const families = byId("families", HTMLOptGroupElement);
const matrixFiles = byId("matrix-files", HTMLOptGroupElement);
const valueCount = byId("value-count", HTMLInputElement);
const LONGEST_LABEL = 40;
/** The tables in the field always answer to this, and so does the prover if they have no name. */
const TYPED_MATRIX = "the matrix";

/** @type {WeakMap<HTMLOptionElement, string>} */
const matrices = new WeakMap();
/** @type {WeakMap<HTMLOptionElement, string>} What the prover calls each matrix. */
const matrixNames = new WeakMap();
/** @type {{ name: string, matrix: string } | undefined} The tables in the field. */
let typedMatrix;

/** @returns {Choice} */
export function chosenLogic() {
  const [option] = logicChoice.selectedOptions;
  const logic = option.value + (families.contains(option) ? valueCount.value : "");
  return { logic, matrix: matrices.get(option) };
}

/**
 * A user's matrix comes before a named logic, since it may have the name of one.
 * @param {string} logic the name of a matrix or of its file, or else of a logic
 * @returns {Choice}
 */
export function choiceNamed(logic) {
  if (typedMatrix && [typedMatrix.name, TYPED_MATRIX].includes(logic))
    return { logic: TYPED_MATRIX, matrix: typedMatrix.matrix };
  const option =
    openedMatrices().find(({ value }) => value === logic) ??
    openedMatrices().find((one) => matrixNames.get(one) === logic);
  return option ? { logic: option.value, matrix: matrices.get(option) } : { logic };
}

function openedMatrices() {
  return [...matrixFiles.querySelectorAll("option")];
}

/**
 * Takes the names of the chosen matrix and of the tables in the field, and lists all the user's matrices.
 * @param {Choice} choice
 * @param {Vocabulary | undefined} vocabulary none, if the logic cannot be read
 */
export function nameMatrices({ logic, matrix }, vocabulary) {
  const option = openedMatrices().find(({ value }) => value === logic);
  if (option && matrix !== undefined) {
    const name = vocabulary?.chosenName ?? logic;
    matrixNames.set(option, name);
    option.text = (name === logic ? name : `${name} (${logic})`).slice(0, LONGEST_LABEL);
  }
  const tables = vocabulary?.ownTables;
  typedMatrix = tables ? { name: vocabulary.name, matrix: tables } : undefined;
  const labels = openedMatrices().map(({ text }) => text);
  if (typedMatrix) labels.push(`${typedMatrix.name} (the tables in the text field)`);
  const list = byId("own-matrices", HTMLElement);
  list.textContent = `Your matrices: ${labels.join("; ")}.`;
  list.hidden = labels.length === 0;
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
