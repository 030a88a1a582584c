// A matrix as the editor holds it. It may be unfinished, and is kept all the same.

/** @returns {Grid} */
export function newGrid() {
  const values = ["f", "u", "t"].map((name) => ({ name, isIn: [name === "t"] }));
  return { designation: "one", values, tables: [] };
}

/**
 * @param {Matrix} matrix
 * @returns {Grid}
 */
export function gridOf({ values, designations, tables }) {
  const hasSides = designations.some(([left, right]) => left.join() !== right.join());
  const hasDegrees = designations.length > 1;
  if (hasSides && hasDegrees) {
    throw new Error("the editor takes several designated sets or a set for each side, not both");
  }
  const sets = hasSides ? designations[0] : designations.map(([left]) => left);
  return {
    designation: hasSides ? "sides" : hasDegrees ? "degrees" : "one",
    values: values.map((name) => ({ name, isIn: sets.map((set) => set.includes(name)) })),
    tables: tables.map((table) => tableOf(table, values)),
  };
}

/**
 * @param {Matrix["tables"][number]} table
 * @param {string[]} values
 * @returns {GridTable}
 */
export function tableOf({ name, arity, cells }, values) {
  return { name, arity, cells: cells.map((cell) => cell.map((one) => values.indexOf(one))) };
}

/** @param {Grid} grid */
export function valueNames(grid) {
  return grid.values.map(({ name }) => name);
}

/**
 * @param {string} text one value, or several with commas and perhaps braces
 * @param {string[]} values
 * @returns {Cell}
 */
export function readCell(text, values) {
  const entry = text.trim();
  const names = values.includes(entry) ? [entry] : entry.replace(/^\{(.*)\}$/, "$1").split(",");
  const indices = names.map((name) => values.indexOf(name.trim()));
  if (entry === "" || indices.includes(-1)) return text;
  return [...new Set(indices)].sort((a, b) => a - b);
}

/**
 * @param {Cell} cell
 * @param {string[]} values
 */
export function cellText(cell, values) {
  return typeof cell === "string" ? cell : cell.map((index) => values[index]).join(", ");
}

/**
 * @param {number} index of a cell
 * @param {number} arity
 * @param {number} count of the values
 */
export function operandsOf(index, arity, count) {
  const operand = (/** @type {number} */ place) =>
    Math.floor(index / count ** (arity - 1 - place)) % count;
  return [...Array(arity).keys()].map(operand);
}

/**
 * Keeps only these values, in this order.
 * @param {Grid} grid
 * @param {(number | undefined)[]} olds the old index of each value, or nothing for a new value
 */
function rearrange(grid, olds) {
  const names = valueNames(grid);
  const isIn = grid.values[0].isIn.map(() => false);
  /** @param {Cell} cell */
  const moved = (cell) => {
    if (typeof cell === "string") return cell;
    // A cell that names a removed value keeps its text, and so shows as a fault.
    const isWhole = cell.every((value) => olds.includes(value));
    return isWhole ? cell.map((value) => olds.indexOf(value)) : cellText(cell, names);
  };
  for (const table of grid.tables) {
    const { arity, cells } = table;
    table.cells = Array.from({ length: olds.length ** arity }, (_, index) => {
      let oldIndex = 0;
      for (const operand of operandsOf(index, arity, olds.length)) {
        const old = olds[operand];
        if (old === undefined) return "";
        oldIndex = oldIndex * names.length + old;
      }
      return moved(cells[oldIndex]);
    });
  }
  grid.values = olds.map((old) => (old === undefined ? { name: "", isIn } : grid.values[old]));
}

/** @param {Grid} grid */
export function addValue(grid) {
  rearrange(grid, [...grid.values.keys(), undefined]);
}

/**
 * @param {Grid} grid
 * @param {number} index
 */
export function removeValue(grid, index) {
  rearrange(grid, [...grid.values.keys()].toSpliced(index, 1));
}

/**
 * A cell may have been filled before its value had its name.
 * @param {Grid} grid
 */
export function readCellsAgain(grid) {
  const names = valueNames(grid);
  for (const table of grid.tables) {
    table.cells = table.cells.map((cell) => (Array.isArray(cell) ? cell : readCell(cell, names)));
  }
}

/**
 * @param {Grid} grid
 * @param {Grid["designation"]} designation
 */
export function setDesignation(grid, designation) {
  grid.designation = designation;
  for (const value of grid.values) {
    const [first, second = first] = value.isIn;
    value.isIn = designation === "one" ? [first] : [first, second];
  }
}

/** @param {string[]} names */
function firstRepeated(names) {
  return names.find((name, index) => names.indexOf(name) < index);
}

/**
 * Tells what is still missing. The prover finds any other fault.
 * @param {Grid} grid
 * @returns {string | undefined}
 */
export function gapIn(grid) {
  const names = valueNames(grid);
  if (names.includes("")) return "a value has no name";
  const repeatedValue = firstRepeated(names);
  if (repeatedValue) return `two values have the name ${repeatedValue}`;
  const connectives = grid.tables.map(({ name }) => name);
  if (connectives.includes("")) return "a connective has no symbol";
  const repeatedSymbol = firstRepeated(connectives);
  if (repeatedSymbol) return `two connectives have the symbol ${repeatedSymbol}`;
  for (const { name, arity, cells } of grid.tables) {
    const index = cells.findIndex((cell) => typeof cell === "string");
    if (index < 0) continue;
    const operands = operandsOf(index, arity, names.length).map((value) => names[value]);
    const cell = `the cell of ${name}${arity > 0 ? ` for ${operands.join(", ")}` : ""}`;
    const text = cellText(cells[index], names).trim();
    return text === "" ? `${cell} is empty` : `${cell} has “${text}”, which is not a value`;
  }
  return undefined;
}
