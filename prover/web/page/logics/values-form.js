// The part of the editor in which the values are named and marked as designated.

import { button, byId, control, onClick } from "../dom.js";
import { watch } from "../state.js";
import { editGrid, shownGrid } from "./editing.js";
import { addValue, readCellsAgain, removeValue, setDesignation } from "./grid.js";

const FEWEST_VALUES = 2;
const MOST_VALUES = 64;

const valueTable = byId("values", HTMLTableElement);
const designationList = byId("designation", HTMLSelectElement);

/** @param {Grid} grid */
function titlesOfSets({ designation, values }) {
  if (designation === "one") return ["Designated"];
  if (designation === "sides") return ["Left of ⇒", "Right of ⇒"];
  return values[0].isIn.map((_, set) => `Set ${set + 1}`);
}

/**
 * @param {number} index
 * @param {string[]} titles
 */
function valueRow(index, titles) {
  const value = `value ${index + 1}`;
  const name = control("input", { ariaLabel: `Name of ${value}`, autocapitalize: "off", size: 6 });
  name.addEventListener("input", () =>
    editGrid((grid) => Object.assign(grid.values[index], { name: name.value.trim() })),
  );
  name.addEventListener("change", () => editGrid(readCellsAgain));
  const boxes = titles.map((title, set) => {
    const box = control("input", { type: "checkbox", ariaLabel: `${title}: ${value}` });
    box.addEventListener("change", () =>
      editGrid((grid) => grid.values[index].isIn.splice(set, 1, box.checked)),
    );
    return box;
  });
  const remove = () => {
    editGrid((grid) => removeValue(grid, index), `The value “${name.value}” is removed.`);
    byId("add-value", HTMLElement).focus();
  };
  const parts = [name, ...boxes, button("Remove", remove, `Remove ${value}`)];
  return element("tr", "", ...parts.map((part) => element("td", "", part)));
}

/**
 * The controls are made anew only when their number changes, so that the focus stays in them.
 * @param {{ titles: string[], count: number } | undefined} shape
 */
function buildValueRows(shape) {
  if (!shape) return valueTable.replaceChildren();
  const heads = ["Value", ...shape.titles].map((title) => element("th", "", title));
  const rows = Array.from({ length: shape.count }, (_, index) => valueRow(index, shape.titles));
  valueTable.replaceChildren(element("tr", "", ...heads), ...rows);
  for (const remove of valueTable.querySelectorAll("button")) {
    remove.disabled = shape.count <= FEWEST_VALUES;
  }
  byId("add-value", HTMLButtonElement).disabled = shape.count >= MOST_VALUES;
}

/** @param {Grid | undefined} grid */
function fillValueRows(grid) {
  if (!grid) return;
  designationList.value = grid.designation;
  byId("sets", HTMLElement).hidden = grid.designation !== "degrees";
  byId("remove-set", HTMLButtonElement).disabled = grid.values[0].isIn.length < 2;
  for (const [index, { name, isIn }] of grid.values.entries()) {
    const [field, ...boxes] = valueTable.rows[index + 1].querySelectorAll("input");
    if (field.value.trim() !== name) field.value = name;
    for (const [set, box] of boxes.entries()) box.checked = isIn[set];
  }
}

export function startValuesForm() {
  watch(() => {
    const grid = shownGrid();
    return grid && { titles: titlesOfSets(grid), count: grid.values.length };
  }, buildValueRows);
  watch(shownGrid, fillValueRows);
  onClick("add-value", () => {
    editGrid(addValue);
    valueTable.rows[valueTable.rows.length - 1].querySelector("input")?.focus();
  });
  designationList.addEventListener("change", () => {
    const designation = /** @type {Grid["designation"]} */ (designationList.value);
    editGrid((grid) => setDesignation(grid, designation), "The designated sets are changed.");
  });
  onClick("add-set", () => editGrid(({ values }) => values.map(({ isIn }) => isIn.push(false))));
  onClick("remove-set", () =>
    editGrid(({ values }) => values.map(({ isIn }) => isIn.pop()), "The last set is removed."),
  );
}
