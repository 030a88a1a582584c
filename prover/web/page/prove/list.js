// The claims of a file with their verdicts, a page of them at a time.

import { byId, control } from "../dom.js";
import { verdictOf } from "./verdicts.js";

const ROWS_A_PAGE = 100;

const rows = byId("rows", HTMLElement);
const onlyOpen = byId("only-open", HTMLInputElement);
let firstRow = 0;

/**
 * Rows are filled again, not replaced, so that the focus stays while answers come in.
 * @param {Claim[]} claims
 * @param {number} selected
 */
export function drawList(claims, selected) {
  byId("list", HTMLElement).hidden = claims.length < 2;
  const listed = [...claims.keys()].filter(
    (index) => !(onlyOpen.checked && claims[index].proved?.asClaimed),
  );
  if (firstRow >= listed.length) firstRow = 0;
  const page = listed.slice(firstRow, firstRow + ROWS_A_PAGE);
  while (rows.children.length > page.length) rows.lastChild?.remove();
  for (const [place, index] of page.entries()) {
    const row = rows.children[place] ?? rows.appendChild(emptyRow());
    const [choice, statement, verdict] = row.children;
    const claim = claims[index];
    Object.assign(choice, { value: index, checked: index === selected });
    statement.textContent = claim.name ? `${claim.name}: ${claim.statement}` : claim.statement;
    [verdict.textContent, verdict.className] = verdictOf(claim);
  }
  byId("pager", HTMLElement).hidden = listed.length <= ROWS_A_PAGE;
  byId("range", HTMLElement).textContent =
    `${firstRow + 1} to ${firstRow + page.length} of ${listed.length}`;
  byId("earlier", HTMLButtonElement).disabled = firstRow === 0;
  byId("later", HTMLButtonElement).disabled = firstRow + ROWS_A_PAGE >= listed.length;
}

function emptyRow() {
  const choice = control("input", { type: "radio", name: "claim" });
  return element("label", "", choice, element("span", "formula"), element("b", ""));
}

/**
 * @param {(index: number) => void} select
 * @param {() => void} redraw
 */
export function startList(select, redraw) {
  rows.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement) select(Number(target.value));
  });
  const turnTo = (/** @type {number} */ row) => {
    firstRow = row;
    redraw();
    rows.scrollTop = 0;
  };
  onlyOpen.addEventListener("change", () => turnTo(0));
  byId("earlier", HTMLElement).addEventListener("click", () => turnTo(firstRow - ROWS_A_PAGE));
  byId("later", HTMLElement).addEventListener("click", () => turnTo(firstRow + ROWS_A_PAGE));
}
