// Words what has come of one claim, and of all.

import { counted } from "../dom.js";

/**
 * @param {Claim} claim
 * @returns {[string, Tone]}
 */
export function verdictOf({ proved, refusal }) {
  if (!proved) return refusal ? ["Refused", "error"] : ["Undecided", ""];
  const validity = proved.valid ? "Valid" : "Invalid";
  if (!proved.asClaimed) return [`${validity}, not as claimed`, "error"];
  return [proved.valid ? validity : `${validity}, as claimed`, "good"];
}

/**
 * @param {Session} session
 * @returns {number[]} the indices of the claims that have no outcome yet
 */
export function undecided({ claims }) {
  return [...claims.keys()].filter((index) => !claims[index].proved && !claims[index].refusal);
}

/**
 * @param {Session} session
 * @param {boolean} isSearching
 * @returns {[string, Tone]}
 */
export function summary(session, isSearching) {
  const [text, tone] = tally(session, isSearching);
  if (session.isDoubtful && tone === "good") return [`${text}, but see the warning`, "warning"];
  return [text, tone];
}

/**
 * @param {Session} session
 * @param {boolean} isSearching
 * @returns {[string, Tone]}
 */
function tally(session, isSearching) {
  const { claims } = session;
  const count = claims.length;
  const open = undecided(session).length;
  if (count === 1) {
    if (open === 0) return verdictOf(claims[0]);
    return [isSearching ? "Searching…" : "Stopped: undecided", ""];
  }
  const right = claims.filter(({ proved }) => proved?.asClaimed).length;
  const refused = claims.filter(({ refusal }) => refusal).length;
  const wrong = count - right - refused - open;
  const sizes = { "as claimed": right, "not as claimed": wrong, refused, undecided: open };
  const parts = Object.entries(sizes).flatMap(([kind, size]) =>
    size > 0 ? `${size.toLocaleString("en")} ${kind}` : [],
  );
  const stage = open === 0 ? "" : isSearching ? "Searching… " : "Stopped. ";
  const tone = wrong + refused > 0 ? "error" : open > 0 ? "" : "good";
  return [`${stage}${counted(count, "claim")}: ${parts.join(", ")}`, tone];
}
