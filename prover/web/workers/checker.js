// The checker's jobs.

import { serve, tell } from "./serve.js";

/**
 * Gives the checker its way to the files, and tells the page of each file that it turns to.
 * @param {Map<string, Uint8Array | File>} contents
 */
function readerOf(contents) {
  return {
    /** @type {(path: string, start: number, most: number) => Uint8Array} */
    read(path, start, most) {
      const content = contents.get(path);
      if (!content) throw new Error(`no file is named ${path}`);
      if (start === 0) tell({ stage: path });
      if (content instanceof Uint8Array) return content.subarray(start, start + most);
      const piece = content.slice(start, start + most);
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(piece));
    },
  };
}

/**
 * Runs the checker once for each claims file, with all the certificates. The worst exit code counts.
 * @param {CheckRequest} request
 * @returns {Checked}
 */
function checkFiles({ files, strict, cutFree, explain }) {
  const pathsOf = (/** @type {GivenFile["kind"]} */ wanted) =>
    files.flatMap(({ kind, path }) => (kind === wanted ? [path] : [])).sort();
  const reader = readerOf(
    new Map(files.flatMap((file) => ("content" in file ? [[file.path, file.content]] : []))),
  );
  const claimsFiles = pathsOf("claims");
  /** @type {Checked} */
  const checked = { exit: 0, lines: [], warnings: [], errors: [], explanations: [] };
  /** @type {Map<string, CheckedLine>} */
  const ofCertificates = new Map();
  for (const claimsFile of claimsFiles.length > 0 ? claimsFiles : [undefined]) {
    const run = JSON.parse(
      checker.check(reader, pathsOf("certificate"), claimsFile, strict, cutFree, explain),
    );
    const named = (/** @type {string} */ text) =>
      claimsFiles.length > 1 ? `${claimsFile}: ${text}` : text;
    checked.exit = Math.max(checked.exit, run.exit);
    checked.warnings.push(...run.warnings.map(named));
    checked.explanations.push(...run.explanations.map(named));
    if (claimsFile && run.error) checked.errors.push({ claimsFile, text: run.error });
    for (const line of run.lines) {
      // A certificate has one line, from the first run in which it establishes a claim.
      if (line.certificate === null) checked.lines.push({ ...line, claimsFile });
      else if (!ofCertificates.get(line.certificate)?.claim) {
        ofCertificates.set(line.certificate, { ...line, claimsFile });
      }
    }
  }
  return { ...checked, lines: [...ofCertificates.values(), ...checked.lines] };
}

serve(checker.initSync, {
  check: checkFiles,
  explain: ({ claims, line }) => checker.explain(claims, line),
  unpack: (archive) =>
    checker.unpack(archive).map((file) => {
      const { path, content } = file;
      file.free();
      return { path, content };
    }),
});
