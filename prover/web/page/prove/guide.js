// Keeps the symbols, the truth tables and the rules to the logic in use, which may be typed in the field.

import { tellUser } from "../controls.js";
import { byId, onClick, reason } from "../dom.js";
import { Evidence } from "../evidence.js";
import { askProver } from "../jobs.js";
import { gridOf } from "../logics/grid.js";
import { addGridOnce, ownLogic } from "../logics/own.js";
import { state, update, watch } from "../state.js";

const guide = byId("guide", HTMLDetailsElement);
const guideSheet = new Evidence(byId("guide-sheet", HTMLElement));

/** What the list of logics shows instead of `six`, while tables in the field decide. */
export function labelOfTypedTables() {
  const vocabulary = state.language?.vocabulary;
  return vocabulary?.ownTables ? `The tables in the text: ${vocabulary.name}` : undefined;
}

/**
 * Rules may take long to find, so they wait until they are asked for.
 * @param {{ language: Language | undefined, isOpen: boolean }} question
 * @param {AbortSignal} signal
 */
async function drawGuide({ language, isOpen }, signal) {
  guideSheet.clear(language ? "Drawing…" : "There is no logic to show.");
  if (!language || !isOpen) return;
  const request = { ...language.choice, text: language.vocabulary.ownTables };
  await guideSheet.draw(askProver("showLogic", request, { signal }));
}

async function keepTypedTables() {
  if (!state.language) return;
  const { name, ownTables } = state.language.vocabulary;
  try {
    const { matrix } = await askProver("readTables", { text: ownTables, values: [] });
    const key = addGridOnce(name, gridOf(matrix));
    update({ shownLogic: key });
    tellUser(`The tables are now among your logics, as “${ownLogic(key)?.name}”.`);
  } catch (error) {
    tellUser(`The tables cannot be added: ${reason(error)}`, "error");
  }
}

/** @param {import("../field/editor.js").Editor} editor */
export function startGuide(editor) {
  watch(
    () => state.language?.vocabulary,
    (vocabulary) => {
      editor.offerSymbols(vocabulary);
      byId("keep-tables", HTMLElement).hidden = !vocabulary?.ownTables;
    },
  );
  watch(() => ({ language: state.language, isOpen: state.isGuideOpen }), drawGuide);
  guide.addEventListener("toggle", () => update({ isGuideOpen: guide.open }));
  onClick("keep-tables", keepTypedTables);
}
