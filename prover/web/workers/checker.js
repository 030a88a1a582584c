// The checker's one job.

import { serve } from "./serve.js";

serve(checker.initSync, {
  check({ certificates, claimsFile, strict, cutFree, explain }) {
    const reader = new FileReaderSync();
    const files = {
      /** @type {(name: string, start: number, most: number) => Uint8Array} */
      read(name, start, most) {
        const file = name === claimsFile?.[0] ? claimsFile[1] : certificates.get(name);
        if (!file) throw new Error(`no file is named ${name}`);
        return new Uint8Array(reader.readAsArrayBuffer(file.slice(start, start + most)));
      },
    };
    const names = [...certificates.keys()].sort();
    return JSON.parse(checker.check(files, names, claimsFile?.[0], strict, cutFree, explain));
  },
});
