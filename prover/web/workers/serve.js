// Does the jobs that the page asks of a worker.

/**
 * @param {typeof prover.initSync | typeof checker.initSync} start does nothing the second time
 * @param {ProverJobs | CheckerJobs} jobs
 */
export function serve(start, jobs) {
  self.onmessage = ({ data: { module, job, request } }) => {
    try {
      start({ module });
      postMessage({ result: Reflect.get(jobs, job)(request) });
    } catch (error) {
      postMessage({ failure: explained(error) });
    }
  };
}

/** @param {Progress} progress */
export function tell(progress) {
  postMessage({ progress });
}

/**
 * An error that the Rust code returns is a plain one. Any other leaves the module unfit to go on.
 * @param {unknown} error
 * @returns {error is Error}
 */
export function isRefusal(error) {
  return error instanceof Error && error.constructor === Error;
}

/** @param {unknown} error */
function explained(error) {
  if (isRefusal(error)) return error.message;
  return `the browser ended the work, most likely for want of memory (${error})`;
}
