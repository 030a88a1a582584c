// Hands a result to the user, as a download or on the clipboard.

import { control } from "./dom.js";

/** A browser may start to read a download some time after the click. */
const DOWNLOAD_MILLISECONDS = 60_000;

/**
 * @param {string} name
 * @param {Uint8Array | string} content
 */
export function download(name, content) {
  const part = /** @type {Uint8Array<ArrayBuffer> | string} */ (content);
  const href = URL.createObjectURL(new Blob([part], { type: "application/octet-stream" }));
  control("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/**
 * @param {string} text
 * @param {HTMLElement} note where the user is told
 * @param {string} [whenCopied]
 */
export async function copy(text, note, whenCopied = "Copied.") {
  try {
    await navigator.clipboard.writeText(text);
    note.textContent = whenCopied;
  } catch {
    // A host without TLS gets no clipboard.
    const properties = { value: text, rows: 6, readOnly: true, ariaLabel: "Text to copy" };
    const field = control("textarea", properties);
    note.replaceChildren("The browser keeps its clipboard closed, so copy this yourself.", field);
    field.focus();
    field.select();
  }
}
