// Writes a grid as a matrix file, which the prover reads and the user can download.

import { cellText, valueNames } from "./grid.js";

/** @param {string} text */
function quoted(text) {
  // TOML has the escapes of JSON.
  return JSON.stringify(text.toWellFormed());
}

/** @param {string[]} items */
function bracketed(items) {
  return `[${items.join(", ")}]`;
}

/** @param {Grid} grid */
function designatedEntry({ designation, values }) {
  const sets = values[0].isIn.map((_, set) =>
    bracketed(values.filter(({ isIn }) => isIn[set]).map(({ name }) => quoted(name))),
  );
  if (designation === "one") return sets[0];
  return designation === "sides" ? `{ left = ${sets[0]}, right = ${sets[1]} }` : bracketed(sets);
}

/**
 * @param {GridTable} table
 * @param {string[]} values
 */
function tableEntry({ arity, cells }, values) {
  let items = cells.map((cell) => {
    const text = cellText(cell, values);
    return quoted(Array.isArray(cell) && cell.length > 1 ? `{${text}}` : text);
  });
  // The lists are made from the innermost outwards, and the outermost has a line for each item.
  for (let depth = 1; depth < arity; depth++) {
    const inner = items;
    items = Array.from({ length: inner.length / values.length }, (_, row) =>
      bracketed(inner.slice(row * values.length, (row + 1) * values.length)),
    );
  }
  if (arity === 0) return items[0];
  return arity === 1 ? bracketed(items) : `[\n${items.map((row) => `  ${row},\n`).join("")}]`;
}

/**
 * @param {string} name
 * @param {Grid} grid
 */
export function asToml(name, grid) {
  const values = valueNames(grid);
  const lines = [
    `name = ${quoted(name)}`,
    `values = ${bracketed(values.map(quoted))}`,
    `designated = ${designatedEntry(grid)}`,
    "",
    "[connectives]",
    ...grid.tables.map((table) => `${quoted(table.name)} = ${tableEntry(table, values)}`),
  ];
  return `${lines.join("\n")}\n`;
}
