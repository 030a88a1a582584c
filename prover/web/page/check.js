// Gives files to the checker, and shows its answer.

import { announce, button, byId, counted, reason } from "./dom.js";
import { isClaimsFile } from "./dropped.js";
import { Evidence } from "./evidence.js";
import { Runner } from "./runner.js";

const MOST_REPORTED = 500;
const OPTIONS = ["strict", "cut-free", "explain"];
const NO_CERTIFICATES = "Now give the certificates";
/** @type {Tone[]} By exit code. */
const TONES = ["good", "error", "warning"];

const checking = new Runner("checker");
const certificateDrawer = new Runner("prover");
const checkStatus = byId("check-status", HTMLElement);
const reportList = byId("report", HTMLElement);
const explanationText = byId("explanations", HTMLElement);
const checkStop = byId("check-stop", HTMLElement);
const checkedEvidence = new Evidence(byId("checked-evidence", HTMLElement));

/** @type {Map<string, File>} */
const certificates = new Map();
/** @type {[string, File] | undefined} */
let claimsFile;

/**
 * Files add to those given before, and replace those of the same name.
 * @param {[string, File][]} files
 */
function receive(files) {
  const claims = files.filter(([name]) => isClaimsFile(name));
  if (claims.length > 1) throw new Error(`give only one claims file, not ${claims.length}`);
  if (new Map(files).size < files.length)
    throw new Error("two files have one name; drop their folders");
  claimsFile = claims[0] ?? claimsFile;
  for (const [name, file] of files) if (!isClaimsFile(name)) certificates.set(name, file);
}

function clearReport() {
  checking.stop();
  certificateDrawer.stop();
  checkedEvidence.clear();
  reportList.replaceChildren();
  explanationText.hidden = true;
  checkStop.hidden = true;
}

async function checkAll() {
  clearReport();
  byId("given", HTMLElement).hidden = certificates.size === 0 && !claimsFile;
  byId("given-files", HTMLElement).textContent =
    `${counted(certificates.size, "certificate")}, and ${claimsFile ? `the claims in ${claimsFile[0]}` : "no claims file"}`;
  const [strict, cutFree, explain] = OPTIONS.map((id) => byId(id, HTMLInputElement).checked);
  if (certificates.size === 0 && !(explain && claimsFile))
    return announce(checkStatus, claimsFile ? NO_CERTIFICATES : "");
  announce(checkStatus, "Checking…");
  checkStop.hidden = false;
  const request = { certificates, claimsFile, strict, cutFree, explain };
  const answer = await checking.run("check", request);
  if (answer) showReport(answer);
}

/** @param {Checked} answer */
function showReport({ exit, lines, warnings, error, explanations }) {
  checkStop.hidden = true;
  explanationText.textContent = explanations.join("\n\n");
  explanationText.hidden = explanations.length === 0;
  if (certificates.size === 0 && !error) return announce(checkStatus, NO_CERTIFICATES);
  const accepted = claimsFile
    ? "Accepted: every certificate is correct, and every claim is established"
    : "Accepted, but with no claims file: read below what each certificate establishes";
  const rejected = "Rejected: a certificate is wrong, or a claim is not established";
  const verdict = [
    accepted,
    rejected,
    `No verdict: ${error ? "see below" : "a file could not be checked"}`,
  ][exit];
  if (exit === 0 && warnings.length > 0)
    announce(checkStatus, `${verdict}, but see the warning`, "warning");
  else announce(checkStatus, verdict, TONES[exit]);
  // Where some lines must be left out, they are not the faults.
  const shown =
    lines.length > MOST_REPORTED
      ? lines.toSorted((a, b) => b.exit - a.exit).slice(0, MOST_REPORTED)
      : lines;
  reportList.append(
    ...warnings.map((warning) => element("li", "warning", `warning: ${warning}`)),
    ...shown.map(reportLine),
    ...(shown.length < lines.length
      ? [element("li", "", `and ${counted(lines.length - shown.length, "more line")}`)]
      : []),
    ...(error ? [element("li", "error", `error: ${error}`)] : []),
  );
}

/** @param {CheckedLine} line */
function reportLine({ exit, text, certificate, claimId }) {
  const item = element("li", TONES[exit], element("span", "formula", text));
  if (claimId) item.title = `Claim id ${claimId}`;
  const file = exit === 0 && certificate && certificates.get(certificate);
  if (file) item.append(button("Show", () => drawCertificate(file)));
  return item;
}

/** @param {File} file */
async function drawCertificate(file) {
  checkedEvidence.clear("Drawing…");
  try {
    const html = await certificateDrawer.run("showAlone", file);
    if (html) checkedEvidence.show(html);
  } catch (error) {
    checkedEvidence.clear(`It cannot be drawn: ${reason(error)}`);
  }
  byId("checked-evidence", HTMLElement).scrollIntoView({ block: "nearest" });
}

/** @param {Promise<[string, File][]> | [string, File][]} more */
export async function checkWith(more) {
  try {
    receive(await more);
    await checkAll();
  } catch (error) {
    clearReport();
    announce(checkStatus, `No verdict: ${reason(error)}`, "warning");
  }
}

export function startChecking() {
  const picker = byId("files", HTMLInputElement);
  picker.addEventListener("change", () => {
    checkWith([...(picker.files ?? [])].map((file) => [file.name, file]));
    // So that the same file can be chosen again.
    picker.value = "";
  });
  for (const id of OPTIONS) byId(id, HTMLElement).addEventListener("change", () => checkWith([]));
  byId("clear", HTMLElement).addEventListener("click", () => {
    certificates.clear();
    claimsFile = undefined;
    picker.focus();
    checkWith([]);
  });
  checkStop.addEventListener("click", () => {
    clearReport();
    announce(checkStatus, "Stopped: no verdict", "warning");
  });
}
