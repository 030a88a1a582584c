// The files that Check has been given. One leaves the list only when the user removes it.

import { button, byId, counted, onClick } from "../dom.js";
import { state, update, watch } from "../state.js";

const MOST_LISTED_FILES = 1000;
/** @type {Record<GivenFile["kind"], string>} In the order of the list. */
const KINDS = {
  unreadable: "unreadable file",
  claims: "claims file",
  other: "other file",
  certificate: "certificate",
};

/**
 * @param {GivenFile} first
 * @param {GivenFile} second
 */
function hasSameBytes(first, second) {
  if (!("content" in first && "content" in second)) return false;
  const [one, other] = [first.content, second.content];
  if (!(one instanceof Uint8Array && other instanceof Uint8Array)) return false;
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}

/**
 * A file that differs from one of its name gets a number.
 * @param {GivenFile[]} more
 */
export function addFiles(more) {
  const files = new Map(state.files.map((file) => [file.path, file]));
  for (const given of more) {
    // Of a file that is passed over, only the name is needed.
    const file = given.kind === "other" ? { ...given, content: new Uint8Array() } : given;
    let { path } = file;
    for (let number = 2, known = files.get(path); known; number++, known = files.get(path)) {
      if (hasSameBytes(known, file)) break;
      path = file.path.replace(/(\.[^./]*)?$/, ` (${number})$1`);
    }
    files.set(path, { ...file, path });
  }
  update({ files: [...files.values()] });
}

/** @param {string} path */
export function removalButton(path) {
  const remove = () => {
    byId("choose-files", HTMLElement).focus({ preventScroll: true });
    update({ files: state.files.filter((file) => file.path !== path) });
  };
  return button("Remove", remove, `Remove ${path}`);
}

/** @param {GivenFile[]} files */
function listFiles(files) {
  const groups = Object.entries(KINDS).map(([kind, noun]) => ({
    noun,
    members: files.filter((file) => file.kind === kind),
  }));
  const present = groups.filter(({ members }) => members.length > 0);
  byId("given", HTMLElement).hidden = files.length === 0;
  byId("clear", HTMLElement).hidden = files.length === 0;
  byId("given-count", HTMLElement).textContent = present
    .map(({ noun, members }) => counted(members.length, noun))
    .join(", ");
  const listed = present.flatMap(({ members }) => members).slice(0, MOST_LISTED_FILES);
  const items = listed.map(({ path }) =>
    element("li", "", element("span", "", path), removalButton(path)),
  );
  if (files.length > listed.length)
    items.push(element("li", "", `and ${files.length - listed.length} more`));
  byId("given-files", HTMLElement).replaceChildren(...items);
}

export function startGivenFiles() {
  watch(() => state.files, listFiles);
  onClick("clear", () => {
    update({ files: [] });
    byId("choose-files", HTMLElement).focus();
  });
}
