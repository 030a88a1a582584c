// Keeps what is typed in the address: `#claim=…`, with an optional `&logic=…`.

export const DEFAULT_LOGIC = "six";
/** Browsers and mail programs cut a longer address short, which could leave another claim. */
const LONGEST_FRAGMENT = 60_000;
const LONGEST_IN_HISTORY = 1_000_000;

/**
 * Only `logic=` ends the claim, because a link that is typed by hand has a bare `&` for ∧.
 * @param {string} fragment
 * @returns {Typed}
 */
export function fromLink(fragment) {
  if (fragment === "") return { text: "", logic: DEFAULT_LOGIC };
  const fields = /^#(?:logic=([^&]*)&)?claim=(.*?)(?:&logic=([^&]*))?$/s.exec(fragment);
  if (!fields) throw new Error("expected #claim=…, with an optional &logic=…");
  const [, before, claim, after] = fields;
  if (before !== undefined && after !== undefined) throw new Error("it names two logics");
  // What writes a space as `+` never writes one as `%20`. Otherwise `+` may be a connective.
  const spaced = claim.includes("%20") ? claim : claim.replaceAll("+", " ");
  try {
    const logic = decodeURIComponent(before ?? after ?? "").toLowerCase();
    return { text: decodeURIComponent(spaced), logic: logic || DEFAULT_LOGIC };
  } catch {
    throw new Error("it has a broken % escape, and may have been cut short");
  }
}

/**
 * @param {Typed} typed
 * @returns {string | undefined} nothing, if the text is too long
 */
export function toLink({ text, logic }) {
  if (text.length > LONGEST_FRAGMENT) return undefined;
  // Programs that find links in text drop a closing bracket or a quote from the end.
  const escaped = (/** @type {string} */ mark) => `%${mark.charCodeAt(0).toString(16)}`;
  const claim = encodeURIComponent(text.toWellFormed()).replace(/[!'()*~]/g, escaped);
  const choice = logic === DEFAULT_LOGIC ? "" : `&logic=${encodeURIComponent(logic)}`;
  return claim.length > LONGEST_FRAGMENT
    ? undefined
    : `${withoutFragment()}#claim=${claim}${choice}`;
}

/**
 * A text that is too long for the address stays in the history, for the Back button and a reload.
 * @param {Typed} typed
 */
export function remember(typed) {
  const address = typed.text === "" ? undefined : toLink(typed);
  const state = address || typed.text.length > LONGEST_IN_HISTORY ? null : typed;
  try {
    history.replaceState(state, "", address ?? withoutFragment());
  } catch {
    // Some browsers limit how often the address may change. A copied link is made afresh.
  }
}

function withoutFragment() {
  return location.href.split("#")[0];
}
