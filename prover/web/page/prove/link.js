// Reads and writes links. A link is `#claim=…`, with an optional `&logic=…`. The page
// puts `sum=…&` before that, so that its own links get no verdict once they are cut or altered.
// Only those can end in `&matrix=…`, the text of the file that `logic` then names.

import { DEFAULT_LOGIC } from "../state.js";

/** Browsers and mail programs cut a longer address short. */
const LONGEST_FRAGMENT = 60_000;
const ALTERED = "it was cut short or altered on its way; ask for it again";

/**
 * FNV-1a. It tells accidents, and no more: whoever can forge a link can also write one.
 * @param {string} text
 */
function checksum(text) {
  let sum = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    sum = BigInt.asUintN(64, (sum ^ BigInt(byte)) * 0x100000001b3n);
  return sum.toString(16).padStart(16, "0");
}

/**
 * @param {string} fragment
 * @returns {Typed}
 */
export function fromLink(fragment) {
  const isSummed = fragment.startsWith("#sum=");
  const [logic, claim, matrix] = isSummed ? summed(fragment) : typedByHand(fragment);
  try {
    const [name, text] = [logic, claim].map(decodeURIComponent);
    if (matrix !== undefined) return { text, logic: name, matrix: decodeURIComponent(matrix) };
    return { text, logic: name.toLowerCase() || DEFAULT_LOGIC };
  } catch {
    throw new Error("it has a broken % escape, and may have been cut short");
  }
}

/**
 * @param {string} fragment
 * @returns {[string, string, string?]} the logic, the claim and any matrix, with their escapes
 */
function summed(fragment) {
  const fields = /^#sum=([^&]*)&(claim=([^&]*)&logic=([^&]*)(?:&matrix=([^&]*))?)$/.exec(fragment);
  if (!fields || fields[1] !== checksum(fields[2])) throw new Error(ALTERED);
  return [fields[4], fields[3], fields[5]];
}

/**
 * Only `logic=` ends the claim, because a bare `&` is ∧. A link that was copied out of HTML has
 * `&amp;` between its two fields.
 * @param {string} fragment
 * @returns {[string, string]} the logic and the claim, with their escapes
 */
function typedByHand(fragment) {
  const form = /^#(?:logic=([^&]*)&(?:amp;)*)?claim=(.*?)(?:&(?:amp;)*logic=([^&]*))?$/s;
  const fields = form.exec(fragment);
  if (!fields) throw new Error("expected #claim=…, with an optional &logic=…; was it cut short?");
  const [, before, claim, after] = fields;
  if (before !== undefined && after !== undefined) throw new Error("it names two logics");
  // A field that is cut short, followed by another, or escaped twice would be read as a conjunct.
  const isStrayField = /&(logic?$|logic(=|%3D)|amp(;|%3B|$)|utm_|fbclid=)/i.test(claim);
  // No browser adds these escapes, and whatever does also escapes ∧ as `%26`.
  const isCutField = /%(26|2C|3D)/i.test(claim) && /&l(og?)?$/.test(claim);
  if (isStrayField || isCutField) throw new Error(ALTERED);
  // What writes a space as `+` never writes one as `%20`. Otherwise `+` may be a connective.
  return [before ?? after ?? "", claim.includes("%20") ? claim : claim.replaceAll("+", " ")];
}

/**
 * @param {Typed} typed
 * @returns {string | undefined} nothing, if the text and the matrix are too long
 */
export function toLink({ text, logic, matrix }) {
  if (text.length + (matrix?.length ?? 0) > LONGEST_FRAGMENT) return undefined;
  // Programs that find links in text drop punctuation from the end, or take it for markup.
  const escaped = (/** @type {string} */ part) =>
    encodeURIComponent(part.toWellFormed()).replace(
      /[!'()*~._-]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  const [claim, tables] = [escaped(text), matrix === undefined ? "" : `&matrix=${escaped(matrix)}`];
  if (claim.length + tables.length > LONGEST_FRAGMENT) return undefined;
  const content = `claim=${claim}&logic=${escaped(logic)}${tables}`;
  return `${withoutFragment()}#sum=${checksum(content)}&${content}`;
}

export function withoutFragment() {
  return location.href.split("#")[0];
}
