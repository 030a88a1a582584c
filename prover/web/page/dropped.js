// The files of a drop, which may hold folders.

/** Chromium, for one, lists no folder for a page that is opened from disk. */
const UNLISTED = "the browser will not list this folder, so drop the files in it";
/** A link in a folder could lead back to the folder. */
const DEEPEST_FOLDER = 8;

/** @param {(files: Promise<Offered[]>) => void} take the files that are dropped anywhere */
export function onDrop(take) {
  for (const kind of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(kind, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", kind === "dragover");
      if (kind === "drop") take(droppedFiles(event.dataTransfer));
    });
  }
}

/**
 * Like the checker, the page does not look at hidden files in a folder, such as macOS's `._a.gsix`.
 * @param {string} path
 */
export function isHidden(path) {
  return path.split("/").some((name) => /^\.[^.]/.test(name));
}

/** @param {DataTransfer} transfer */
async function droppedFiles(transfer) {
  // The items are gone after the first `await`.
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  /** @type {Offered[][]} */
  const files = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) files.push(await filesOf(entry, entry.name, DEEPEST_FOLDER));
    else if (file) files.push([{ path: file.name, file }]);
  }
  return files.flat();
}

/**
 * @param {FileSystemEntry} entry
 * @param {string} path
 * @param {number} depth how many levels of folders are still entered
 * @returns {Promise<Offered[]>}
 */
async function filesOf(entry, path, depth) {
  try {
    if (entry.isFile) {
      const file = await new Promise((resolve, reject) =>
        /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
      );
      return [{ path, file }];
    }
    if (depth === 0) return [{ path, fault: "this folder lies too deep" }];
    const entries = await entriesOf(/** @type {FileSystemDirectoryEntry} */ (entry));
    const visible = entries.filter(({ name }) => !isHidden(name));
    if (visible.length === 0 && depth === DEEPEST_FOLDER) return [{ path, fault: "it is empty" }];
    const inner = visible.map((one) => filesOf(one, `${path}/${one.name}`, depth - 1));
    return (await Promise.all(inner)).flat();
  } catch {
    return [{ path, fault: entry.isFile ? "the browser cannot read it" : UNLISTED }];
  }
}

/** @param {FileSystemDirectoryEntry} folder */
async function entriesOf(folder) {
  const reader = folder.createReader();
  /** @type {FileSystemEntry[]} */
  const entries = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const more = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return entries;
    entries.push(...more);
  }
}
