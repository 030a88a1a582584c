// The buttons that download and copy.

import { byId, counted, reason } from "./dom.js";
import { toLink } from "./link.js";
import { Runner } from "./runner.js";

/** A browser may start to read a download some time after the click. */
const DOWNLOAD_MILLISECONDS = 60_000;

/** @type {Record<string, string>} */
const APPENDIX_NAMES = { latex: "appendix.tex", typst: "appendix.typ", html: "appendix.html" };

const exporter = new Runner("prover");
const exported = byId("exported", HTMLElement);
const toCopy = byId("to-copy", HTMLTextAreaElement);

/**
 * @param {Session | undefined} session none while the text is changing
 */
export function offerExports(session) {
  const group = byId("exports", HTMLFieldSetElement);
  group.disabled = !session;
  if (!session) return;
  group.hidden = session.claims.length === 0;
  for (const id of ["download", "copy-latex", "copy-typst"]) {
    byId(id, HTMLButtonElement).disabled = !session.claims[session.selected]?.proved;
  }
}

export function withdrawExports() {
  exporter.stop();
  exported.textContent = "";
  toCopy.hidden = true;
}

/**
 * @param {string} name
 * @param {Uint8Array} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(
    new Blob([/** @type {Uint8Array<ArrayBuffer>} */ (content)], {
      type: "application/octet-stream",
    }),
  );
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/**
 * @param {string} text
 * @returns {Promise<string>} what to tell the user
 */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied.";
  } catch {
    // A host without TLS gets no clipboard.
    Object.assign(toCopy, { value: text, hidden: false }).focus();
    toCopy.select();
    return "The browser keeps its clipboard closed, so copy this yourself.";
  }
}

/** @param {Session} session */
async function downloadAll({ typed, claims }) {
  const certificates = claims.flatMap(({ proved }) => proved ?? []);
  const archive = await exporter.run("archive", { ...typed, certificates });
  if (!archive) return "";
  download("certificates.zip", archive);
  const missing = claims.length - certificates.length;
  const opposite = certificates.filter(({ asClaimed }) => !asClaimed).length;
  const remarks = [];
  if (opposite > 0)
    remarks.push(`It states the opposite of ${counted(opposite, "claim")}, as was found.`);
  if (missing > 0)
    remarks.push(`It has only a comment for ${counted(missing, "undecided claim")}.`);
  return remarks.join(" ");
}

/** @param {Session} session */
async function downloadAppendix({ typed, claims }) {
  const certificates = claims.flatMap(({ proved }) => proved ?? []);
  const format = byId("appendix-format", HTMLSelectElement).value;
  const verdicts = byId("appendix-verdicts", HTMLInputElement).checked;
  const text = await exporter.run("appendix", { ...typed, certificates, format, verdicts });
  if (!text) return "";
  download(APPENDIX_NAMES[format], new TextEncoder().encode(text));
  const missing = claims.length - certificates.length;
  return missing > 0 ? `It leaves out ${counted(missing, "undecided claim")}.` : "";
}

/**
 * @param {() => Session} current
 * @param {() => View} view
 */
export function startExports(current, view) {
  /**
   * @param {string} id
   * @param {(session: Session) => Promise<string>} act
   */
  const on = (id, act) =>
    byId(id, HTMLElement).addEventListener("click", async () => {
      withdrawExports();
      exported.textContent = await act(current()).catch(reason);
    });
  on("download", async ({ claims, selected }) => {
    const { proved } = claims[selected];
    if (proved) download(proved.fileName, proved.certificate);
    return "";
  });
  on("download-all", downloadAll);
  on("download-appendix", downloadAppendix);
  for (const format of ["latex", "typst"]) {
    on(`copy-${format}`, async ({ typed, claims, selected: index }) => {
      const certificate = claims[index].proved?.certificate;
      const request = certificate && { ...typed, ...view(), index, certificate, format };
      const text = request && (await exporter.run("show", request));
      return text ? copy(text) : "";
    });
  }
  on("copy-link", async ({ typed }) => {
    const link = toLink(typed);
    const tooLong = typed.matrix === undefined ? "The text is" : "The text and the matrix are";
    return link ? copy(link) : `${tooLong} too long for a link.`;
  });
}
