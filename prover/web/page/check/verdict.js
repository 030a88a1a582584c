// Words the checker's answer in one line, which names what has failed.

import { counted } from "../dom.js";

const MOST_NAMED = 3;

/** @param {CheckedLine} line */
function failureOf({ exit, certificate, claim, claimsFile }) {
  if (certificate !== null)
    return `${certificate} ${exit === 1 ? "is not accepted" : "could not be checked"}`;
  const place = `${claimsFile}, line ${claim?.line}`;
  return `the claim ${claim?.name ? `${claim.name} (${place})` : `in ${place}`} is not established`;
}

/**
 * @param {Checked} answer
 * @param {GivenFile[]} files
 * @returns {[string, Tone]}
 */
export function verdictOfCheck({ exit, lines, warnings, errors }, files) {
  if (exit !== 0) {
    const failures = [
      ...errors.map(({ claimsFile }) => `${claimsFile} is refused`),
      ...lines.filter((line) => line.exit !== 0).map(failureOf),
    ];
    const named = failures.slice(0, MOST_NAMED).join("; ");
    const more = failures.length > MOST_NAMED ? `; and ${failures.length - MOST_NAMED} more` : "";
    return exit === 1
      ? [`Rejected: ${named}${more}`, "error"]
      : [`No verdict: ${named}${more}`, "warning"];
  }
  const others = files.filter(({ kind }) => kind === "other").length;
  const passedOver = others > 0 ? ` (${counted(others, "other file")} passed over)` : "";
  const accepted = files.some(({ kind }) => kind === "claims")
    ? "Accepted: every certificate is correct, and every claim is established"
    : "Accepted, but with no claims file: read below what each certificate establishes";
  if (warnings.length > 0) return [`${accepted}${passedOver}, but see the warning`, "warning"];
  return [accepted + passedOver, "good"];
}
