// Runs the prover or the checker in a worker, which can be stopped at any moment.

import { byId } from "./dom.js";

/** @type {Map<Program, Promise<{ module: WebAssembly.Module, address: string }>>} */
const loaded = new Map();

/** @param {Program} program */
async function load(program) {
  const embedded = (/** @type {string} */ part) =>
    byId(`${program}-${part}`, HTMLScriptElement).text;
  const text = atob(embedded("binary"));
  const packed = new Uint8Array(text.length).map((_, place) => text.charCodeAt(place));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return {
    module: await WebAssembly.compile(await new Response(unpacked).arrayBuffer()),
    address: URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" })),
  };
}

/** It does one job at a time: a new one stops the one before. */
export class Runner {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((nothing: undefined) => void) | undefined} Ends the current job without a result. */
  #abandon;
  #program;

  /** @param {Program} program */
  constructor(program) {
    this.#program = program;
  }

  get isBusy() {
    return this.#abandon !== undefined;
  }

  /**
   * @template {keyof Jobs} Name
   * @param {Name} job
   * @param {Parameters<Jobs[Name]>[0]} request
   * @param {(progress: Progress) => void} [onProgress]
   * @returns {Promise<ReturnType<Jobs[Name]> | undefined>} nothing, if the job is stopped
   */
  run(job, request, onProgress) {
    this.stop();
    const loading = loaded.get(this.#program) ?? load(this.#program);
    loaded.set(this.#program, loading);
    return new Promise((resolve, reject) => {
      this.#abandon = resolve;
      const isCurrent = () => this.#abandon === resolve;
      /** @param {string} message */
      const fail = (message) => {
        if (!isCurrent()) return;
        reject(new Error(message));
        // After a trap the module's memory is in no known state.
        this.stop();
      };
      const started = loading.then(({ module, address }) => {
        if (!isCurrent()) return;
        this.#worker ??= new Worker(address);
        this.#worker.onerror = (event) => fail(`the ${this.#program} failed: ${event.message}`);
        this.#worker.onmessage = ({ data }) => {
          if (!isCurrent()) return;
          if ("progress" in data) return onProgress?.(data.progress);
          if ("failure" in data) return fail(data.failure);
          this.#abandon = undefined;
          resolve(data.result);
        };
        this.#worker.postMessage({ module, job, request });
      });
      started.catch((error) => fail(`this browser cannot run the ${this.#program}: ${error}`));
    });
  }

  stop() {
    if (!this.#abandon) return;
    this.#abandon(undefined);
    this.#abandon = undefined;
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
