// Gives dropped or chosen files to the task that they are for.

import { addFiles } from "./check/given.js";
import { restoreFiles } from "./check/stored-files.js";
import { tellUser } from "./controls.js";
import { byId, onClick, reason } from "./dom.js";
import { onDrop } from "./dropped.js";
import { replacing } from "./field/earlier.js";
import { readFiles } from "./files.js";
import { askProver } from "./jobs.js";
import { openLogic } from "./logics/own.js";
import { enterClaims } from "./prove/address.js";
import { DEFAULT_LOGIC, state, typed, update } from "./state.js";

/** A logic is copied to every worker and into the history. */
const MOST_OPENED_BYTES = 1 << 22;
/** @type {Record<string, FieldName>} The field that takes a file's text, in the tabs of the searches. */
const MAIN_FIELDS = {
  compare: "comparedClaims",
  define: "target",
  find: "axioms",
  referee: "rules",
};

/** Files are taken in the order in which they were given, and after those of the last visit. */
let lastOpening = Promise.resolve();

/** @param {() => Promise<void>} open */
function enqueue(open) {
  update({ pendingReads: state.pendingReads + 1 });
  lastOpening = lastOpening
    .then(open)
    .catch((error) => tellUser(`Nothing was opened: ${reason(error)}`, "error"))
    .finally(() => update({ pendingReads: state.pendingReads - 1 }));
}

/** @param {Offered[] | Promise<Offered[]>} offered */
function takeFiles(offered) {
  const { tab } = state;
  tellUser("");
  enqueue(async () => {
    const files = await readFiles(await offered);
    const isForCheck = (/** @type {GivenFile} */ { kind }) =>
      kind === "certificate" || kind === "unreadable";
    if (tab !== "check" && !files.some(isForCheck)) return openTexts(files, tab);
    addFiles(files);
    update({ tab: "check" });
  });
}

/**
 * @param {GivenFile} file
 * @returns {Promise<Described & { name: string }>}
 */
async function describe(file) {
  const name = file.path.split("/").at(-1) ?? file.path;
  try {
    if (!("content" in file && file.content instanceof Uint8Array))
      throw new Error("it is too large");
    if (file.content.length > MOST_OPENED_BYTES) {
      throw new Error(`the page opens at most ${MOST_OPENED_BYTES} bytes (a limit)`);
    }
    return { name, ...(await askProver("describe", { name, content: file.content })) };
  } catch (error) {
    throw new Error(`${name}: ${reason(error)}`);
  }
}

/**
 * @param {GivenFile[]} files
 * @param {string} tab
 */
async function openTexts(files, tab) {
  const mayBeText = (/** @type {GivenFile} */ { kind, path }) =>
    files.length === 1 || kind === "claims" || /\.(toml|lgc|cnf|dimacs)$/i.test(path);
  const described = [];
  for (const file of files.filter(mayBeText)) described.push(await describe(file));
  const stating = described.filter(({ logicName }) => logicName !== null);
  // Of two claims files, the only one with tables is the logic of the other.
  const isLogicOfOther = described.length === 2 && stating.length === 1;
  const logics = described.filter(
    ({ name, logicName, hasClaims }) =>
      tab === "logics" ||
      /\.(toml|lgc)$/i.test(name) ||
      (logicName !== null && (!hasClaims || isLogicOfOther)),
  );
  const texts = described.filter((one) => !logics.includes(one));
  if (texts.length > 1) throw new Error("give one claims file at a time. Check takes several.");
  const keys = logics.map(({ name, text, logicName }) =>
    openLogic({ name, text, nameOfLogic: logicName ?? name }),
  );
  const text = texts.at(0);
  // Only in Six do a text's own tables decide.
  if (text?.logicName && keys.length === 0 && tab !== "compare") keys.push(DEFAULT_LOGIC);
  useIn(tab, keys, text?.text);
  const others = files.filter((file) => !mayBeText(file)).map(({ path }) => path);
  if (others.length > 0)
    tellUser(`Passed over, as neither claims nor a logic: ${others.join(", ")}`);
}

/**
 * @param {string} tab
 * @param {string[]} keys of the logics that were opened
 * @param {string | undefined} text
 */
function useIn(tab, keys, text) {
  const key = keys.at(-1);
  if (tab === "prove") return enterClaims(text === undefined ? state.claims : typed(text), key);
  if (text !== undefined) update(replacing(MAIN_FIELDS[tab], typed(text)));
  if (key === undefined) return;
  const fresh = keys.filter((one) => !state.comparedLogics.includes(one));
  if (tab === "compare") update({ comparedLogics: [...state.comparedLogics, ...fresh] });
  if (tab === "define") update({ definedIn: key });
  if (tab === "find") update({ keptLogic: key === DEFAULT_LOGIC ? "" : key });
  if (tab === "referee") update({ rulesLogic: key });
  if (tab === "logics") update({ shownLogic: key });
}

export function startOpening() {
  enqueue(restoreFiles);
  onDrop(takeFiles);
  const chooser = byId("files", HTMLInputElement);
  chooser.addEventListener("change", () => {
    takeFiles([...(chooser.files ?? [])].map((file) => ({ path: file.name, file })));
    // So that the same file can be chosen again.
    chooser.value = "";
  });
  for (const id of ["open-file", "choose-files", "open-logic"]) onClick(id, () => chooser.click());
}
