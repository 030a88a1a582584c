// Reads the files that the user gives, unpacks ZIP files, and tells what each file is.

import { reason } from "./dom.js";
import { isHidden } from "./dropped.js";
import { askChecker } from "./jobs.js";

/**
 * A file is read here, since WebKit lets no worker read one for a page on disk. A larger one is left
 * for the checker to read piece by piece.
 */
const MOST_READ_BYTES = 1 << 28;
/** A certificate is an array of seven items, of which the first is the text "gsix". */
const CERTIFICATE_START = [0x87, 0x64, 0x67, 0x73, 0x69, 0x78];

/**
 * @param {string} path
 * @param {Uint8Array | File} content
 * @returns {GivenFile}
 */
function classified(path, content) {
  const startsAsOne =
    content instanceof Uint8Array && CERTIFICATE_START.every((byte, at) => content[at] === byte);
  const isProse = /(^|\/)(readme|licen[cs]e|notices?)[^/]*\.txt$/i.test(path);
  if (/\.(six|txt)$/i.test(path) && !isProse) return { path, kind: "claims", content };
  if (/\.gsix$/i.test(path) || startsAsOne) return { path, kind: "certificate", content };
  return { path, kind: "other", content };
}

/**
 * @param {Offered} offered
 * @returns {Promise<GivenFile[]>}
 */
async function readFile(offered) {
  const { path } = offered;
  if ("fault" in offered) return [{ path, kind: "unreadable", fault: offered.fault }];
  try {
    const { file } = offered;
    const content = file.size > MOST_READ_BYTES ? file : new Uint8Array(await file.arrayBuffer());
    if (!/\.zip$/i.test(path)) return [classified(path, content)];
    if (content instanceof File) throw new Error("it is too large to unpack here (a limit)");
    const unpacked = (await askChecker("unpack", content)).filter((one) => !isHidden(one.path));
    if (unpacked.length === 0) throw new Error("it is empty");
    return unpacked.map((one) => classified(`${path}/${one.path}`, one.content));
  } catch (error) {
    return [{ path, kind: "unreadable", fault: reason(error) }];
  }
}

/** @param {Offered[]} offered */
export async function readFiles(offered) {
  const files = [];
  for (const one of offered) files.push(await readFile(one));
  return files.flat();
}
