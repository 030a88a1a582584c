// Keeps the files of Check in the browser's database, which has room for certificates.

import { state, update, watch } from "../state.js";
import { reportKeeping } from "../storage.js";

const STORE = "check";
const KEY = "files";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function outcomeOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {IDBDatabase} database */
function keepFiles(database) {
  const transaction = database.transaction(STORE, "readwrite");
  transaction.oncomplete = () => reportKeeping("files", true);
  transaction.onabort = () => reportKeeping("files", false);
  transaction.objectStore(STORE).put(state.files, KEY);
  // Otherwise a reload at this moment would call the writing off.
  transaction.commit();
}

/** Resolves once the files of the last visit are back, or once it is known that there are none. */
export async function restoreFiles() {
  try {
    const opening = indexedDB.open("gsix", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await outcomeOf(opening);
    const stored = await outcomeOf(database.transaction(STORE).objectStore(STORE).get(KEY));
    const files = stored ?? [];
    update({ files });
    watch(
      () => state.files,
      (current) => current !== files && keepFiles(database),
    );
  } catch {
    watch(
      () => state.files.length === 0,
      (isEmpty) => reportKeeping("files", isEmpty),
    );
  }
}
