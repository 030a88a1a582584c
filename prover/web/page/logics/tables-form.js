// The part of the editor in which each connective has its grid of cells.

import { button, byId, control, counted, onClick, within } from "../dom.js";
import { isSame, watch } from "../state.js";
import { editGrid, shownGrid } from "./editing.js";
import { cellText, operandsOf, readCell, valueNames } from "./grid.js";
import { pasteInto } from "./pasting.js";

/** A browser becomes slow with many more fields. */
const MOST_EDITED_CELLS = 1024;

const tableForms = byId("tables", HTMLElement);

/**
 * A table of two or three operands has a column for each value of the last.
 * @param {number} arity
 * @param {number} count of the values
 */
function columnCount(arity, count) {
  return arity > 1 ? count : 1;
}

/**
 * @param {number} table
 * @param {number} index
 * @param {number} columns
 */
function cellField(table, index, columns) {
  const field = control("input", { className: "cell", autocapitalize: "off", spellcheck: false });
  field.addEventListener("focus", () => field.select());
  field.addEventListener("input", () =>
    editGrid((grid) =>
      grid.tables[table].cells.splice(index, 1, readCell(field.value, valueNames(grid))),
    ),
  );
  field.addEventListener("keydown", (event) => {
    const step = { ArrowDown: columns, ArrowUp: -columns, Enter: 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    all(tableForms.children[table], ".cell")[index + step]?.focus();
  });
  field.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    pasteInto({ table, index, columns }, text);
  });
  return field;
}

/**
 * @param {number} table
 * @param {number} arity
 * @param {number} count of the values
 */
function cellGrid(table, arity, count) {
  const size = count ** arity;
  if (size > MOST_EDITED_CELLS) {
    return element(
      "p",
      "",
      `Its ${counted(size, "cell")} are too many to edit. Paste a new table.`,
    );
  }
  const columns = columnCount(arity, count);
  const heads = Array.from({ length: columns }, () => element("th", "column"));
  const rows = Array.from({ length: size / columns }, (_, row) => {
    const fields = heads.map((_, column) => cellField(table, row * columns + column, columns));
    return element("tr", "", element("th", "line"), ...fields.map((one) => element("td", "", one)));
  });
  const head = element("tr", "", element("th", "corner"), ...heads);
  return element("div", "scrolling", element("table", "cells", head, ...rows));
}

/**
 * @param {number} table
 * @param {number} arity
 * @param {number} count of the values
 */
function tableForm(table, arity, count) {
  const symbol = control("input", { className: "symbol", autocapitalize: "off", size: 5 });
  symbol.addEventListener("input", () =>
    editGrid((grid) => Object.assign(grid.tables[table], { name: symbol.value.trim() })),
  );
  const remove = () => {
    editGrid((grid) => grid.tables.splice(table, 1), `The table of ${symbol.value} is removed.`);
    byId("new-connective", HTMLElement).focus();
  };
  const label = element("label", "", "Symbol ", symbol);
  const heading = element("p", "row", label, button("Remove", remove, `Remove table ${table + 1}`));
  return element("div", "connective", heading, cellGrid(table, arity, count));
}

/**
 * @param {Element} form
 * @param {GridTable} table
 * @param {Grid} grid
 */
function fillTableForm(form, { name, arity, cells }, grid) {
  const names = valueNames(grid);
  const operands = (/** @type {number} */ index) =>
    operandsOf(index, arity, names.length).map((value) => names[value]);
  const symbol = within(form, ".symbol", HTMLInputElement);
  if (symbol.value.trim() !== name) symbol.value = name;
  const columns = columnCount(arity, names.length);
  for (const corner of all(form, ".corner"))
    corner.textContent = ["", "a", "a \\ b", "a, b \\ c"][arity];
  for (const [column, head] of all(form, ".column").entries()) {
    head.textContent = arity > 1 ? names[column] : `${name}${arity === 1 ? " a" : ""}`;
  }
  for (const [row, head] of all(form, ".line").entries()) {
    head.textContent = (arity > 1 ? operands(row * columns).slice(0, -1) : operands(row)).join(
      ", ",
    );
  }
  const isDesignated = (/** @type {number} */ value) => grid.values[value].isIn.every(Boolean);
  for (const [index, field] of form.querySelectorAll(".cell").entries()) {
    if (!(field instanceof HTMLInputElement)) continue;
    const cell = cells[index];
    const isBeingTyped =
      field === document.activeElement && isSame(readCell(field.value, names), cell);
    if (!isBeingTyped) field.value = cellText(cell, names);
    field.ariaLabel = `${name} for ${operands(index).join(", ")}`;
    field.ariaInvalid = String(typeof cell === "string" && cell !== "");
    field.classList.toggle("designated", Array.isArray(cell) && cell.every(isDesignated));
    field.style.minWidth = `${field.value.length + 1}ch`;
  }
}

function addConnective() {
  const { value, dataset } = byId("new-connective", HTMLSelectElement).selectedOptions[0];
  const arity = Number(dataset.arity);
  editGrid(({ tables, values }) =>
    tables.push({ name: value, arity, cells: Array(values.length ** arity).fill("") }),
  );
  const form = tableForms.children[tableForms.children.length - 1];
  all(form, value === "" ? ".symbol" : ".cell")[0]?.focus();
}

export function startTablesForm() {
  const shape = () => {
    const grid = shownGrid();
    return grid?.tables.map(({ arity }) => ({ arity, count: grid.values.length })) ?? [];
  };
  // The controls are made anew only when their number changes, so that the focus stays in them.
  watch(shape, (tables) =>
    tableForms.replaceChildren(
      ...tables.map((one, table) => tableForm(table, one.arity, one.count)),
    ),
  );
  watch(shownGrid, (grid) => {
    for (const [index, table] of grid?.tables.entries() ?? []) {
      if (grid) fillTableForm(tableForms.children[index], table, grid);
    }
  });
  onClick("add-connective", addConnective);
}
