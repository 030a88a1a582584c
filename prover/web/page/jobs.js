// Runs the jobs of the prover and of the checker in workers, which can be stopped at any moment.

import { byId } from "./dom.js";

const MOST_IDLE_WORKERS = 2;

/** @type {Map<Program, Promise<{ module: WebAssembly.Module, address: string }>>} */
const loaded = new Map();
/** @type {Record<Program, Worker[]>} The last one is taken first, as it has read the latest text. */
const idleWorkers = { prover: [], checker: [] };

/** @param {Program} program */
async function load(program) {
  const embedded = (/** @type {string} */ part) =>
    byId(`${program}-${part}`, HTMLScriptElement).text;
  try {
    const text = atob(embedded("binary"));
    const packed = new Uint8Array(text.length).map((_, place) => text.charCodeAt(place));
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return {
      module: await WebAssembly.compile(await new Response(unpacked).arrayBuffer()),
      address: URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" })),
    };
  } catch (error) {
    throw new Error(`this browser cannot run the ${program}: ${error}`);
  }
}

/**
 * @param {Program} program
 * @param {string} job
 * @param {unknown} request
 * @param {JobOptions} options
 */
async function runJob(program, job, request, { signal, onProgress }) {
  const loading = loaded.get(program) ?? load(program);
  loaded.set(program, loading);
  const { module, address } = await loading;
  signal?.throwIfAborted();
  const idle = idleWorkers[program];
  const worker = idle.pop() ?? new Worker(address);
  const { promise, resolve, reject } = Promise.withResolvers();
  const abort = () => reject(signal?.reason);
  signal?.addEventListener("abort", abort);
  worker.onerror = (event) => reject(new Error(`the ${program} failed: ${event.message}`));
  worker.onmessage = ({ data }) => {
    if ("progress" in data) onProgress?.(data.progress);
    else if ("failure" in data) reject(new Error(data.failure));
    else resolve(data.result);
  };
  try {
    worker.postMessage({ module, job, request });
    const result = await promise;
    idle.push(worker);
    if (idle.length > MOST_IDLE_WORKERS) idle.shift()?.terminate();
    return result;
  } catch (error) {
    // A stopped job is still running, and after a trap the module's memory is in no known state.
    worker.terminate();
    throw error;
  } finally {
    worker.onmessage = null;
    signal?.removeEventListener("abort", abort);
  }
}

/**
 * @template {keyof ProverJobs} Name
 * @param {Name} job
 * @param {Parameters<ProverJobs[Name]>[0]} request
 * @param {JobOptions} [options]
 * @returns {Promise<ReturnType<ProverJobs[Name]>>}
 */
export function askProver(job, request, options = {}) {
  return runJob("prover", job, request, options);
}

/**
 * @template {keyof CheckerJobs} Name
 * @param {Name} job
 * @param {Parameters<CheckerJobs[Name]>[0]} request
 * @param {JobOptions} [options]
 * @returns {Promise<ReturnType<CheckerJobs[Name]>>}
 */
export function askChecker(job, request, options = {}) {
  return runJob("checker", job, request, options);
}
