// What lies under a text field. It gives the field its height, and carries the numbers of the lines
// and the marks of the remarks.

import { placeOf } from "./places.js";

export class Mirror {
  container = element("div", "mirror");
  /** @type {(string | undefined)[]} The text of each row, unless the row has a mark. */
  #lines = [];

  constructor() {
    this.container.ariaHidden = "true";
  }

  /**
   * Only the rows that differ are made anew, since a text may have thousands.
   * @param {string} text
   * @param {Remark[]} remarks
   */
  show(text, remarks) {
    const lines = text.split("\n");
    const old = this.#lines;
    const shortest = Math.min(lines.length, old.length);
    let first = 0;
    while (first < shortest && lines[first] === old[first]) first++;
    let kept = 0;
    while (first + kept < shortest && lines.at(-1 - kept) === old.at(-1 - kept)) kept++;
    const rows = [...this.container.children];
    for (const row of rows.slice(first, old.length - kept)) row.remove();
    const fresh = document.createDocumentFragment();
    for (const line of lines.slice(first, lines.length - kept))
      fresh.append(element("div", "", line));
    this.container.insertBefore(fresh, rows[old.length - kept] ?? null);
    this.container.parentElement?.style.setProperty("--digits", `${String(lines.length).length}`);
    this.#lines = lines;
    // Of several remarks on one line, the last is marked, which is the error if there is one.
    for (const remark of remarks) this.#mark(text, remark);
  }

  /**
   * @param {string} text
   * @param {number} offset
   */
  rowAt(text, offset) {
    return this.container.children[indexOfRow(text, offset)];
  }

  /**
   * @param {string} text
   * @param {Remark} remark
   */
  #mark(text, remark) {
    const [start, end] = placeOf(text, remark);
    const before = text.slice(0, start).split("\n").at(-1) ?? "";
    const after = text.slice(end).split("\n", 1)[0];
    const marked = element("mark", remark.kind, text.slice(start, end));
    this.rowAt(text, start).replaceChildren(before, marked, after);
    this.#lines[indexOfRow(text, start)] = undefined;
  }
}

/**
 * @param {string} text
 * @param {number} offset
 */
function indexOfRow(text, offset) {
  return text.slice(0, offset).split("\n").length - 1;
}
