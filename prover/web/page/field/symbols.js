// The buttons that type a logic's symbols.

import { button } from "../dom.js";

export const RELATIONS = [" ⇒ ", " ⇏ ", " ≈ "];
/** In the order of the buttons, which a matrix's other connectives follow. */
const SYMBOL_HINTS = new Map([
  ["¬", "not: ~"],
  ["∧", "and: &"],
  ["∨", "or: |"],
  ["∇", "nabla: <>"],
  ["Δ", "delta: []"],
  ["∘", "consistent: circ"],
  ["•", "inconsistent: bullet"],
  ["⊤", "top: true"],
  ["⊥", "bottom: false"],
  ["→", "implies, where the logic or a definition has it: ->"],
  ["↔", "if and only if: <->"],
  ["(", "opening bracket"],
  [")", "closing bracket"],
  ["⇒", "entails: =>"],
  ["⇏", "does not entail: =/>"],
  ["≈", "equals: ="],
  ["≤", "is at most: <="],
]);

/**
 * The symbols are one stop for the Tab key, and the arrows move among them.
 * @param {Symbols | undefined} vocabulary none, if the logic cannot be read
 * @param {string[]} others the signs that follow the connectives and the brackets
 * @param {(symbol: string) => void} insert
 */
export function symbolKeys(vocabulary, others, insert) {
  const order = [...SYMBOL_HINTS.keys()];
  const rank = (/** @type {string} */ symbol) =>
    SYMBOL_HINTS.has(symbol.trim()) ? order.indexOf(symbol.trim()) : order.length;
  const connectives = vocabulary?.connectives.toSorted((a, b) => rank(a) - rank(b)) ?? [];
  const symbols = [...connectives, "(", ")", ...others];
  if (vocabulary?.hasOrder && others.includes(" ≈ ")) symbols.push(" ≤ ");
  const keys = symbols.map((symbol) => button(symbol.trim(), () => insert(symbol)));
  for (const [place, key] of keys.entries()) {
    key.title = SYMBOL_HINTS.get(symbols[place].trim()) ?? "";
    key.tabIndex = place === 0 ? 0 : -1;
    // Otherwise a phone would close its keyboard.
    key.addEventListener("mousedown", (event) => event.preventDefault());
    key.addEventListener("keydown", (event) => {
      const goal = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
      if (goal === undefined) return;
      event.preventDefault();
      const next = keys.at(goal) ?? keys[0];
      key.tabIndex = -1;
      next.tabIndex = 0;
      next.focus();
    });
  }
  return keys;
}
