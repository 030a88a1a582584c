// The buttons of Prove that download and copy.

import { byId, counted, onClick, reason } from "../dom.js";
import { copy, download } from "../handing.js";
import { askProver } from "../jobs.js";
import { isAbort } from "../state.js";
import { toLink } from "./link.js";

/** @type {Record<string, string>} */
const APPENDIX_NAMES = { latex: "appendix.tex", typst: "appendix.typ", html: "appendix.html" };
const ONLY_A_SUMMARY = "The evidence is too large for this format, so only a summary was copied.";

const exported = byId("exported", HTMLElement);
/** @type {Claim | undefined} */
let offered;

/** @param {Claim} claim the selected one */
export function offerExports(claim) {
  if (claim !== offered) exported.textContent = "";
  offered = claim;
  for (const id of ["download", "copy-latex", "copy-typst"]) {
    byId(id, HTMLButtonElement).disabled = !claim.proved;
  }
}

/** @param {Exportable} shown */
async function downloadAll({ typed, claims, signal }) {
  const certificates = claims.flatMap(({ proved }) => proved ?? []);
  download("certificates.zip", await askProver("archive", { ...typed, certificates }, { signal }));
  const missing = claims.length - certificates.length;
  const opposite = certificates.filter(({ asClaimed }) => !asClaimed).length;
  const remarks = [];
  if (opposite > 0)
    remarks.push(`It states the opposite of ${counted(opposite, "claim")}, as was found.`);
  if (missing > 0)
    remarks.push(`It has only a comment for ${counted(missing, "undecided claim")}.`);
  exported.textContent = remarks.join(" ");
}

/** @param {Exportable} shown */
async function downloadAppendix({ typed, claims, signal }) {
  const certificates = claims.flatMap(({ proved }) => proved ?? []);
  const format = byId("appendix-format", HTMLSelectElement).value;
  const verdicts = byId("appendix-verdicts", HTMLInputElement).checked;
  const request = { ...typed, certificates, format, verdicts };
  download(APPENDIX_NAMES[format], await askProver("appendix", request, { signal }));
  const missing = claims.length - certificates.length;
  if (missing > 0) exported.textContent = `It leaves out ${counted(missing, "undecided claim")}.`;
}

/**
 * @param {Exportable} shown
 * @param {string} format
 */
async function copyEvidence({ typed, claims, selected: index, view, signal }, format) {
  const certificate = claims[index].proved?.certificate;
  if (!certificate) return;
  const request = { ...typed, ...view, index, certificate, format };
  const { text, isWhole } = await askProver("showForPaper", request, { signal });
  await copy(text, exported, isWhole ? undefined : ONLY_A_SUMMARY);
}

/** @param {Exportable} shown */
async function copyLink({ typed }) {
  const link = toLink(typed);
  if (link) return copy(link, exported);
  const subject = typed.matrix === undefined ? "The text is" : "The text and the matrix are";
  exported.textContent = `${subject} too long for a link.`;
}

/** @param {() => Exportable | undefined} current */
export function startExports(current) {
  /**
   * @param {string} id
   * @param {(shown: Exportable) => unknown} act
   */
  const on = (id, act) =>
    onClick(id, async () => {
      exported.textContent = "";
      const shown = current();
      try {
        if (shown) await act(shown);
      } catch (error) {
        if (!isAbort(error)) exported.textContent = reason(error);
      }
    });
  on("download", ({ claims, selected }) => {
    const { proved } = claims[selected];
    if (proved) download(proved.fileName, proved.certificate);
  });
  on("download-all", downloadAll);
  on("download-appendix", downloadAppendix);
  on("copy-latex", (shown) => copyEvidence(shown, "latex"));
  on("copy-typst", (shown) => copyEvidence(shown, "typst"));
  on("copy-link", copyLink);
}
