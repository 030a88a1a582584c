// Finds in the typed text the place of a remark, which counts in the line as it was read.

/** The same as the checker's. */
const LINE_END = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g;

/**
 * Where reading has changed the line on both sides of the place, the whole line stands for it.
 * @param {string} typed
 * @param {Remark} remark
 * @returns {[number, number]} its start and its end
 */
export function placeOf(typed, { line, column, text }) {
  const [start, end] = spanOfLine(typed, line);
  const code = typed.slice(start, end);
  const before = [...text].slice(0, column - 1).join("");
  const after = text.slice(before.length);
  const uncommented = code.split("#")[0];
  const found = /^(?:[\p{L}\p{N}_']+|.)?/su.exec(after)?.[0] ?? "";
  if (code.startsWith(before + found))
    return [start + before.length, start + before.length + found.length];
  if (!uncommented.endsWith(after)) return [start, end];
  const place = start + uncommented.length - after.length;
  return [place, place + found.length];
}

/**
 * @param {string} typed
 * @param {number} line counting from 1
 */
function spanOfLine(typed, line) {
  let start = 0;
  let number = 1;
  for (const end of typed.matchAll(LINE_END)) {
    if (number++ === line) return [start, end.index];
    start = end.index + end[0].length;
  }
  return [start, typed.length];
}
