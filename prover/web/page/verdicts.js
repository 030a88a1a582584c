// Words what has come of one claim, and of all.

import { counted } from "./dom.js";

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

/** @param {Session} session */
export function undecided({ claims, count = 1 }) {
  return count - claims.filter(({ proved, refusal }) => proved || refusal).length;
}

/**
 * @param {Session} session
 * @param {boolean} isSearching
 * @returns {[string, Tone]}
 */
export function summary(session, isSearching) {
  const { claims, count, failure } = session;
  const open = undecided(session);
  if (failure)
    return [
      `No verdict${count && count > 1 ? ` on ${counted(open, "claim")}` : ""}: ${failure}`,
      "error",
    ];
  if (count === 0) return ["No verdict: this cannot be read", "error"];
  if (count === undefined || count === 1) {
    if (open === 0) return verdictOf(claims[0]);
    return [isSearching ? "Searching…" : "Stopped: undecided", ""];
  }
  const right = claims.filter(({ proved }) => proved?.asClaimed).length;
  const refused = claims.filter(({ refusal }) => refusal).length;
  const wrong = count - right - refused - open;
  const tally = { "as claimed": right, "not as claimed": wrong, refused, undecided: open };
  const parts = Object.entries(tally).flatMap(([kind, size]) =>
    size > 0 ? `${size.toLocaleString("en")} ${kind}` : [],
  );
  const state = open === 0 ? "" : isSearching ? "Searching… " : "Stopped. ";
  const tone = wrong + refused > 0 ? "error" : open > 0 ? "" : "good";
  return [`${state}${counted(count, "claim")}: ${parts.join(", ")}`, tone];
}
