// A task that starts when its button is pressed, and shows what the prover has found.

import { button, byId, reveal, within } from "../dom.js";
import { Evidence } from "../evidence.js";
import { copy, download } from "../handing.js";
import { askProver } from "../jobs.js";
import { choiceOf } from "../logics/own.js";
import { Picker } from "../logics/picker.js";
import { isAbort, state, update, watch } from "../state.js";
import { Task } from "../task.js";

/**
 * @param {Found} found
 * @returns {[string, Tone]}
 */
function statusOf({ summary, isAsHoped, remarks }) {
  if (isAsHoped === false) return [summary, "error"];
  if (remarks.isDoubtful) return [`${summary}, but see the warning`, "warning"];
  return [summary, isAsHoped ? "good" : ""];
}

/** @param {Found} found */
function exportRow({ archive, copies }) {
  const note = element("span", "note");
  note.role = "status";
  const buttons = copies.map(([format, text]) => button(`Copy ${format}`, () => copy(text, note)));
  if (archive)
    buttons.unshift(button("Download the findings", () => download("findings.zip", archive)));
  return element("p", "row", ...buttons, note);
}

/**
 * @template Question
 * @param {string} id of the search's part of the page
 * @param {SearchPlan<Question>} plan
 */
export function startSearch(id, { editor, ask, buttons, more }) {
  const section = byId(id, HTMLElement);
  const result = within(section, ".result", HTMLElement);
  const figure = element("div", "evidence");
  figure.id = `${id}-found`;
  const drawn = new Evidence(figure);
  /** @type {Task<Question>} */
  const task = new Task(id, {
    ask,
    onQuestion(wasSearching) {
      editor.clearRemarks();
      result.replaceChildren();
      if (wasSearching) task.say("Stopped, since the question has changed");
    },
    onStop: () => task.say("Stopped"),
    noResult: "No result",
  });

  /** @param {Found} found */
  const show = (found) => {
    const text = found.text === "" ? [] : [element("pre", "", found.text)];
    result.replaceChildren(...(more?.(found) ?? []), exportRow(found), figure, ...text);
    task.showResult();
    drawn.show(found.html);
    editor.showRemarks(found.remarks);
    task.say(...statusOf(found));
  };

  for (const [buttonId, search] of Object.entries(buttons)) {
    byId(buttonId, HTMLElement).addEventListener("click", async () => {
      task.withdraw();
      task.say("Searching…");
      const hasEnded = await task.work(async (question, options) =>
        show(await search(question, options)),
      );
      if (hasEnded && !section.closest("[hidden]"))
        reveal(within(section, ".outcome", HTMLElement));
    });
  }
  section.addEventListener("keydown", ({ key, target, ctrlKey, metaKey }) => {
    const isInOneLineField = target instanceof HTMLInputElement && !result.contains(target);
    const submits = isInOneLineField || ctrlKey || metaKey;
    if (key === "Enter" && submits) within(section, ".go", HTMLElement).click();
  });
  task.start();
}

/**
 * Puts the list of logics into its place in the page.
 * @param {"definedIn" | "keptLogic" | "rulesLogic"} part
 * @param {Omit<PickerPlan, "chosen" | "choose">} plan
 */
export function placePicker(part, plan) {
  const chosen = () => state[part];
  const picker = new Picker({ ...plan, chosen, choose: (key) => update({ [part]: key }) });
  byId(`${plan.id}-place`, HTMLElement).replaceWith(picker.container);
}

/**
 * Keeps an editor's symbols to a logic, from the time when its tab is first shown.
 * @param {string} tab
 * @param {() => string} key
 * @param {(vocabulary: Vocabulary | undefined) => void} offer
 */
export function followVocabulary(tab, key, offer) {
  watch(
    () => (state.tab === tab ? choiceOf(key()) : undefined),
    async (choice, signal) => {
      if (!choice) return;
      try {
        offer(await askProver("vocabulary", { ...choice, text: "" }, { signal }));
      } catch (error) {
        // The search says what is wrong with the logic.
        if (!isAbort(error)) offer(undefined);
      }
    },
  );
}
