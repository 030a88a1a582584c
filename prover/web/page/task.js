// What all tasks have in common: a status, progress, a way to stop, and a result that is withdrawn
// as soon as the task's question changes.

import { announce, byId, reason, within } from "./dom.js";
import { isAbort, watch } from "./state.js";

const TICK_MILLISECONDS = 250;

/** @template Question */
export class Task {
  #section;
  #status;
  #progress;
  #stopButton;
  #result;
  #plan;
  /** @type {{ question: Question, signal: AbortSignal } | undefined} */
  #asked;
  /** @type {AbortController | undefined} */
  #work;
  #stage = "";

  /**
   * @param {string} id of the part of the page that has the task's bar and its result
   * @param {TaskPlan<Question>} plan
   */
  constructor(id, plan) {
    this.#section = byId(id, HTMLElement);
    this.#status = within(this.#section, ".status", HTMLElement);
    this.#progress = within(this.#section, ".progress", HTMLElement);
    this.#stopButton = within(this.#section, ".stop", HTMLButtonElement);
    this.#result = within(this.#section, ".result", HTMLElement);
    this.#plan = plan;
  }

  start() {
    this.#stopButton.addEventListener("click", () => this.stop());
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && !this.#section.closest("[hidden]")) this.stop();
    });
    watch(this.#plan.ask, (question, signal) => {
      const wasWorking = this.#work !== undefined;
      this.#asked = { question, signal };
      this.withdraw();
      return this.#plan.onQuestion(wasWorking);
    });
  }

  /** It is aborted when the question changes, and so ends whatever else is made of the result. */
  get signal() {
    return this.#current().signal;
  }

  get isWorking() {
    return this.#work !== undefined;
  }

  #current() {
    if (!this.#asked) throw new Error("the task has not started");
    return this.#asked;
  }

  withdraw() {
    this.#endWork();
    this.say("");
    // A result that is about to be replaced only fades, so that the page does not jump at each key.
    Object.assign(this.#result, { inert: true, hidden: this.#result.hidden || !this.#plan.fades });
    this.#result.classList.add("stale");
  }

  showResult() {
    Object.assign(this.#result, { inert: false, hidden: false });
    this.#result.classList.remove("stale");
  }

  hideResult() {
    this.#result.hidden = true;
  }

  /**
   * @param {string} text
   * @param {Tone} [tone]
   */
  say(text, tone) {
    announce(this.#status, text, tone);
  }

  /**
   * Works on the current question, until the user stops that or the question changes.
   * @param {(question: Question, options: Required<JobOptions>) => Promise<void>} act
   * @returns {Promise<boolean>} whether the work has come to its end, be it with an error
   */
  async work(act) {
    this.#endWork();
    const work = new AbortController();
    this.#work = work;
    this.#showProgress(work.signal);
    try {
      const onProgress = (/** @type {Progress} */ { stage }) => {
        this.#stage = stage ?? this.#stage;
      };
      await act(this.#current().question, { signal: work.signal, onProgress });
    } catch (error) {
      if (!isAbort(error)) this.say(`${this.#plan.noResult}: ${reason(error)}`, "error");
    }
    if (work.signal.aborted) return false;
    this.#endWork();
    return true;
  }

  stop() {
    if (!this.#work) return;
    this.#endWork();
    this.#plan.onStop();
  }

  #endWork() {
    this.#work?.abort();
    this.#work = undefined;
  }

  /** @param {AbortSignal} signal */
  #showProgress(signal) {
    const start = performance.now();
    const tick = () => {
      const seconds = Math.floor((performance.now() - start) / 1000);
      this.#progress.textContent = [`${seconds} s`, this.#stage].filter(Boolean).join(": ");
    };
    const ticking = setInterval(tick, TICK_MILLISECONDS);
    this.#stage = "";
    this.#stopButton.hidden = false;
    this.#section.classList.add("working");
    signal.addEventListener("abort", () => {
      clearInterval(ticking);
      if (document.activeElement === this.#stopButton) this.#status.focus();
      this.#progress.textContent = "";
      this.#stopButton.hidden = true;
      this.#section.classList.remove("working");
    });
  }
}
