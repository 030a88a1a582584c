// Takes pasted tables into the logic that is being edited.

import { tellUser } from "../controls.js";
import { byId, onClick, reason, reveal } from "../dom.js";
import { replacing } from "../field/earlier.js";
import { Editor } from "../field/editor.js";
import { askProver } from "../jobs.js";
import { isAbort, state, typed, update, watch } from "../state.js";
import { editGrid, shownGrid } from "./editing.js";
import { gridOf, readCell, tableOf, valueNames } from "./grid.js";

const ONLY_TABLES = "The editor takes values and tables, but no claims and no `def` lines.";

const pastedEditor = new Editor("pasted-tables", "pastedTables");
/** @type {AbortSignal | undefined} It is aborted when the grid or the pasted text changes. */
let whileUnchanged;

/**
 * Tabs part the cells. In a text with no tab, commas or spaces do, and only braces make a set.
 * @param {string} text
 * @param {string[]} values
 */
function readBlock(text, values) {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  const rows = text.includes("\t")
    ? lines.map((line) => line.split("\t"))
    : lines.map((line) => line.match(/\{[^{}]*\}|[^\s,]+/g) ?? [line]);
  return rows.map((row) => row.map((entry) => readCell(entry, values)));
}

/**
 * A block of bare values fills the cells from this one on. Anything else is read as a whole table.
 * @param {{ table: number, index: number, columns: number }} place
 * @param {string} text
 */
export function pasteInto({ table, index, columns }, text) {
  const grid = shownGrid();
  if (!grid) return;
  const rows = readBlock(text, valueNames(grid));
  const hasOnlyValues = rows.flat().every((cell) => Array.isArray(cell) || cell.trim() === "");
  if (!hasOnlyValues) {
    update(replacing("pastedTables", typed(text)));
    takePastedTables();
    return;
  }
  const width = rows[0].length;
  const isWhole = rows.every((row) => row.length === width && row.every(Array.isArray));
  if (!isWhole)
    return tellUser("Nothing was pasted, since a cell of the block is missing.", "error");
  const last = index + (rows.length - 1) * columns;
  const fits = (index % columns) + width <= columns && last < grid.tables[table].cells.length;
  if (!fits)
    return tellUser("Nothing was pasted, since the block does not fit from this cell on.", "error");
  tellUser("");
  const fill = (/** @type {Grid} */ { tables }) =>
    rows.map((row, number) => tables[table].cells.splice(index + number * columns, width, ...row));
  editGrid(fill, "The pasted cells are filled in.");
}

/**
 * A table replaces that of its connective.
 * @param {Grid} grid
 * @param {Matrix} matrix
 */
function mergeTables(grid, { tables }) {
  for (const table of tables.map((one) => tableOf(one, valueNames(grid)))) {
    const place = grid.tables.findIndex(({ name }) => name === table.name);
    if (place < 0) grid.tables.push(table);
    else grid.tables[place] = table;
  }
}

async function takePastedTables() {
  const grid = shownGrid();
  if (!grid) return;
  const { text } = state.pastedTables;
  const isWholeMatrix = /designated/i.test(text);
  const request = { text, values: isWholeMatrix ? [] : valueNames(grid) };
  try {
    const { matrix, notes } = await askProver("readTables", request, { signal: whileUnchanged });
    if (matrix.tables.length === 0) throw new Error("There is no table here.");
    const symbols = matrix.tables.map(({ name }) => name).join(", ");
    if (isWholeMatrix)
      editGrid((own) => Object.assign(own, gridOf(matrix)), "The matrix is replaced.");
    else editGrid((own) => mergeTables(own, matrix), `The tables of ${symbols} are taken in.`);
    update(replacing("pastedTables", typed("")));
    pastedEditor.showRemarks({ placed: [], notes: [...notes, ONLY_TABLES], isDoubtful: false });
  } catch (error) {
    if (isAbort(error)) return;
    const values = request.values.join(", ");
    const refusal = isWholeMatrix
      ? "This is not read as a matrix."
      : `This is not read as tables over the values ${values}. If yours differ, name them first.`;
    const notes = [`${refusal}\n${reason(error)}`];
    pastedEditor.showRemarks({ placed: [], notes, isDoubtful: false }, "error");
    reveal(byId("pasted-tables-remarks", HTMLElement));
  }
}

export function startPasting() {
  watch(
    () => [shownGrid(), state.pastedTables],
    (_, signal) => {
      whileUnchanged = signal;
      pastedEditor.clearRemarks();
    },
  );
  onClick("take-tables", takePastedTables);
}
