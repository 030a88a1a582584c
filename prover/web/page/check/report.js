// Lists the checker's lines, with the failures first, and shows more of a line on request.

import { button, byId, counted, reason, reveal } from "../dom.js";
import { Evidence } from "../evidence.js";
import { askChecker, askProver } from "../jobs.js";
import { ignoreAbort, isAbort, state } from "../state.js";
import { removalButton } from "./given.js";

const MOST_REPORTED = 500;
/** The page lays out what it draws, so only a summary could come of more. */
const MOST_DRAWN_BYTES = 1 << 26;
/** @type {Tone[]} By exit code. */
const TONES = ["good", "error", "warning"];

const checkedFigure = byId("checked-evidence", HTMLElement);
const checkedEvidence = new Evidence(checkedFigure);
/** @type {AbortController | undefined} */
let drawing;

/**
 * @param {Checked} answer
 * @param {AbortSignal} signal
 */
export function showReport({ lines, warnings, errors, explanations }, signal) {
  const shown = lines.toSorted((a, b) => b.exit - a.exit).slice(0, MOST_REPORTED);
  const left = lines.length - shown.length;
  const others = state.files.filter(({ kind }) => kind === "other").slice(0, MOST_REPORTED);
  checkedEvidence.clear();
  byId("report", HTMLElement).replaceChildren(
    ...warnings.map((warning) => element("li", "warning", `warning: ${warning}`)),
    ...errors.map(({ text, claimsFile }) =>
      element("li", "error", `error: ${text}`, removalButton(claimsFile)),
    ),
    ...shown.map((line) => reportLine(line, signal)),
    ...(left > 0 ? [element("li", "", `and ${counted(left, "more line")}`)] : []),
    ...others.map(({ path }) =>
      element(
        "li",
        "",
        `${path}: passed over, since it is neither a certificate nor a claims file`,
      ),
    ),
  );
  const explained = byId("explanations", HTMLElement);
  explained.textContent = explanations.join("\n\n");
  explained.hidden = explanations.length === 0;
}

/**
 * @param {CheckedLine} line
 * @param {AbortSignal} signal
 */
function reportLine(line, signal) {
  const { exit, text, certificate, claimId, claim } = line;
  const item = element("li", TONES[exit], element("span", "formula", text));
  if (claimId) item.title = `Claim id ${claimId}`;
  if (claim) item.append(button("How it was read", () => explainClaim(line, item, signal)));
  if (certificate === null) return item;
  const show = () => drawCertificate(line, item, signal).catch(ignoreAbort);
  item.append(exit === 0 ? button("Show", show) : removalButton(certificate));
  return item;
}

/**
 * @param {string | null | undefined} path
 * @returns {Uint8Array | undefined} nothing, if there is no such file or it is too large to draw
 */
function bytesOf(path) {
  const file = state.files.find((one) => one.path === path);
  if (!file || !("content" in file) || !(file.content instanceof Uint8Array)) return undefined;
  return file.content.length <= MOST_DRAWN_BYTES ? file.content : undefined;
}

/**
 * @param {CheckedLine} line
 * @param {HTMLElement} item
 * @param {AbortSignal} signal
 */
async function explainClaim({ claim, claimsFile }, item, signal) {
  const shown = item.querySelector(":scope > pre");
  if (shown) return shown.remove();
  const explanation = element("pre", "", "Reading…");
  item.append(explanation);
  try {
    const claims = bytesOf(claimsFile);
    if (!claim || !claims) throw new Error("the claims file is too large to explain here");
    explanation.textContent = await askChecker("explain", { claims, line: claim.line }, { signal });
  } catch (error) {
    if (isAbort(error)) return;
    explanation.textContent = reason(error);
  }
  reveal(explanation);
}

/**
 * @param {CheckedLine} line
 * @param {HTMLElement} item
 * @param {AbortSignal} ofReport
 */
async function drawCertificate(line, item, ofReport) {
  drawing?.abort();
  drawing = new AbortController();
  const signal = AbortSignal.any([ofReport, drawing.signal]);
  item.append(checkedFigure);
  const certificate = bytesOf(line.certificate);
  if (!certificate)
    return checkedEvidence.clear(`The page draws at most ${MOST_DRAWN_BYTES} bytes.`);
  checkedEvidence.clear("Drawing…");
  const claims = line.claim ? bytesOf(line.claimsFile) : undefined;
  await checkedEvidence.draw(askProver("showChecked", { certificate, claims }, { signal }));
  reveal(checkedFigure);
}
