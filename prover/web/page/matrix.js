// Takes a matrix file, which is dropped or chosen.

import { byId, reason } from "./dom.js";
import { isClaimsFile, isMatrixFile } from "./dropped.js";
import { enterMatrix, refuseInput } from "./prove.js";
import { Runner } from "./runner.js";

/** A matrix line, however it was pasted, or a range. The prover then reads it, and may refuse it. */
const GIVES_VALUES = /^[^#\n]*\bdesignated\b|^[ \t]*values\s+[01bn]/im;

const fileReader = new Runner("prover");

/**
 * @param {File} file
 * @param {File} [claims] to prove in it
 */
async function openMatrix(file, claims) {
  try {
    const texts = await fileReader.run("decode", claims ? [file, claims] : [file]);
    if (texts) enterMatrix({ logic: file.name, matrix: texts[0] }, texts[1]);
  } catch (error) {
    refuseInput(reason(error));
  }
}

/** @param {File[]} files of which one at least is a matrix file */
export function dropMatrix(files) {
  const [matrix] = files.filter(({ name }) => isMatrixFile(name));
  const [claims] = files.filter(({ name }) => isClaimsFile(name));
  if (files.every((file) => file === matrix || file === claims)) return openMatrix(matrix, claims);
  refuseInput(
    "Drop one matrix file, with at most one claims file. Certificates are checked without a matrix file.",
  );
}

/**
 * Opens the one claims file that gives values as the logic. Any second file has the claims.
 * @param {File[]} files claims files
 * @returns {Promise<boolean>} false, and nothing is done, unless the files are such
 */
export async function dropTables(files) {
  if (files.length > 2) return false;
  // A file that is too long for a logic may still serve the checker.
  const texts = (await fileReader.run("decode", files).catch(() => undefined)) ?? [];
  const ofLogics = texts.filter((text) => GIVES_VALUES.test(text));
  if (ofLogics.length !== 1) return false;
  const index = texts.indexOf(ofLogics[0]);
  enterMatrix({ logic: files[index].name, matrix: texts[index] }, texts[1 - index]);
  return true;
}

export function startMatrices() {
  const picker = byId("matrix-file", HTMLInputElement);
  byId("open-matrix", HTMLElement).addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    for (const file of picker.files ?? []) openMatrix(file);
    // So that the same file can be chosen again.
    picker.value = "";
  });
}
