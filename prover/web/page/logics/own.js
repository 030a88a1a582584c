// The user's own logics. A task knows a logic by its key, which for a named logic is its name.

import { freshKey, isSame, state, update } from "../state.js";
import { gapIn } from "./grid.js";
import { asToml } from "./toml.js";

const OWN = "own:";
/** The prover takes 60 characters, and a number may have to follow. */
const LONGEST_STEM = 45;

/** @type {WeakMap<OwnLogic, Choice>} Every change of the state asks for these, so they are kept. */
const choices = new WeakMap();

/** @param {string} key */
export function isOwnKey(key) {
  return key.startsWith(OWN);
}

/** @param {string} key */
export function ownLogic(key) {
  return state.ownLogics.find((logic) => logic.key === key);
}

/**
 * Gives the logic as the prover takes it.
 * @param {string} key
 * @returns {Choice}
 */
export function choiceOf(key) {
  if (!isOwnKey(key)) return { logic: key };
  const logic = ownLogic(key);
  if (!logic) return { logic: key, fault: "this logic has been removed, so choose another" };
  const choice = choices.get(logic) ?? ownChoice(logic);
  choices.set(logic, choice);
  return choice;
}

/**
 * @param {OwnLogic} logic
 * @returns {Choice}
 */
function ownChoice(logic) {
  if (logic.name.trim() === "") return { logic: logic.key, fault: "this logic has no name" };
  if ("file" in logic) {
    const { name, text, nameOfLogic } = logic.file;
    return { logic: name, matrix: text, name: logic.name === nameOfLogic ? undefined : logic.name };
  }
  const gap = gapIn(logic.grid);
  return {
    logic: `${logic.name.replace(/[^\p{L}\p{N}-]+/gu, "_")}.toml`,
    matrix: asToml(logic.name, logic.grid),
    fault: gap && `${logic.name} is unfinished: ${gap}`,
  };
}

/** @param {string} wanted */
function unusedName(wanted) {
  const isTaken = (/** @type {string} */ name) => state.ownLogics.some((one) => one.name === name);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${stemOf(wanted)} (${number})`;
  return name;
}

/**
 * Makes the start of a new name from a name that may be a file's.
 * @param {string} name
 */
export function stemOf(name) {
  return [...name.replaceAll("#", "")].slice(0, LONGEST_STEM).join("");
}

/**
 * @param {string} name
 * @param {{ grid: Grid } | { file: LogicFile }} content
 * @returns {string} its key
 */
export function addLogic(name, content) {
  const logic = { ...content, key: OWN + freshKey(), name: unusedName(name) };
  update({ ownLogics: [...state.ownLogics, logic] });
  return logic.key;
}

/**
 * Like `addLogic`, unless the list has this very grid.
 * @param {string} name
 * @param {Grid} grid
 */
export function addGridOnce(name, grid) {
  const known = state.ownLogics.find((logic) => "grid" in logic && isSame(logic.grid, grid));
  return known?.key ?? addLogic(name, { grid });
}

/** @param {OwnLogic} logic takes the place of the one with its key, or else joins the list */
export function putLogic(logic) {
  const place = state.ownLogics.findIndex(({ key }) => key === logic.key);
  const all = state.ownLogics;
  update({ ownLogics: place < 0 ? [...all, logic] : all.with(place, logic) });
}

/** @param {string} key */
export function removeLogic(key) {
  update({ ownLogics: state.ownLogics.filter((logic) => logic.key !== key) });
}

/**
 * A changed copy of a file takes that file's place in every task. The earlier one stays in the list.
 * @param {LogicFile} file
 * @returns {string} its key
 */
export function openLogic(file) {
  const known = state.ownLogics.find((logic) => "file" in logic && logic.file.name === file.name);
  if (!known || !("file" in known)) return addLogic(file.nameOfLogic, { file });
  if (known.file.text === file.text) return known.key;
  addLogic(`${stemOf(known.name)} (earlier)`, { file: known.file });
  const isRenamed = known.name !== known.file.nameOfLogic;
  putLogic({ key: known.key, name: isRenamed ? known.name : file.nameOfLogic, file });
  return known.key;
}

/**
 * Finds the logic of a link in the list, or adds it. A link never changes a logic that is there.
 * @param {Choice} choice
 */
export function keyOf({ logic, matrix }) {
  if (matrix === undefined) return logic;
  const known = state.ownLogics.find(({ key }) => {
    const own = choiceOf(key);
    return own.logic === logic && own.matrix === matrix;
  });
  return known?.key ?? addLogic(logic, { file: { name: logic, text: matrix, nameOfLogic: logic } });
}
