// The files of a drop, which may hold folders.

/** Chromium, for one, lists no folder for a page that is opened from disk. */
const UNLISTED = "the browser will not list this folder, so drop the files in it";

/** @param {string} name */
export function isClaimsFile(name) {
  return /\.(six|txt)$/i.test(name);
}

/** @param {string} name */
export function isMatrixFile(name) {
  return /\.(toml|lgc)$/i.test(name);
}

/** @param {(transfer: DataTransfer) => void} take the files that are dropped anywhere */
export function onDrop(take) {
  for (const kind of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(kind, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", kind === "dragover");
      if (kind === "drop") take(event.dataTransfer);
    });
  }
}

/**
 * A folder stands for the certificates and claims files directly in it.
 * @param {DataTransfer} transfer
 * @returns {Promise<[string, File][]>} each with the name that the report gives it
 */
export async function droppedFiles(transfer) {
  // The items are gone after the first `await`.
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  /** @type {[string, File][]} */
  const files = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) {
      for (const inner of await filesIn(/** @type {FileSystemDirectoryEntry} */ (entry))) {
        files.push([`${entry.name}/${inner.name}`, inner]);
      }
    } else if (file) {
      files.push([file.name, file]);
    }
  }
  return files;
}

/**
 * Like the checker, it passes over hidden files such as macOS's `._a.gsix`.
 * @param {FileSystemEntry} entry
 */
function isTaken({ isFile, name }) {
  return isFile && !name.startsWith(".") && /\.g?six$/i.test(name);
}

/** @param {FileSystemDirectoryEntry} folder */
async function filesIn(folder) {
  const reader = folder.createReader();
  /** @type {File[]} */
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const entries = await new Promise((resolve, reject) =>
      reader.readEntries(resolve, () => reject(new Error(UNLISTED))),
    );
    if (entries.length === 0) break;
    for (const entry of entries.filter(isTaken)) {
      files.push(
        await new Promise((resolve, reject) =>
          /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
        ),
      );
    }
  }
  if (files.length === 0) throw new Error(`${folder.name} holds no .gsix file`);
  return files;
}
