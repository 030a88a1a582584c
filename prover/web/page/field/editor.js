// A text field, with numbered lines, buttons for symbols, and remarks that are marked at their places.

import { button, byId, counted } from "../dom.js";
import { state, typed, update, watch } from "../state.js";
import { earlierTextsOf, replacing } from "./earlier.js";
import { Mirror } from "./mirror.js";
import { placeOf } from "./places.js";
import { RELATIONS, symbolKeys } from "./symbols.js";

/** A browser takes seconds to lay out a field with much more, so a longer text is held aside. */
const MOST_EDITED = 100_000;

export class Editor {
  #name;
  #field;
  #mirror = new Mirror();
  #frame = element("div", "editor");
  #heldSize = element("span", "");
  #symbols = element("div", "symbols");
  #remarks = element("ul", "messages remarks");
  /** @type {Remark[]} */
  #marked = [];
  #exampleRow;
  #heldRow;
  /** Whether the text is changing because of a key, and not because of a link or a file. */
  isTyping = false;

  /**
   * @param {string} id of the text area, around which the editor is built
   * @param {FieldName} name
   */
  constructor(id, name) {
    this.#name = name;
    this.#field = byId(id, HTMLTextAreaElement);
    const edit = button("Edit it instead", () => this.#adopt());
    this.#exampleRow = element("p", "row hint", "Typing replaces this example.", edit);
    const remove = button("Remove it", () => {
      update(replacing(name, typed("")));
      this.#field.focus();
    });
    this.#heldRow = element("p", "row", this.#heldSize, remove);
    this.#field.replaceWith(this.#frame);
    this.#frame.append(this.#mirror.container, this.#field);
    Object.assign(this.#field, { spellcheck: false, autocapitalize: "off", dir: "ltr" });
    Object.assign(this.#symbols, { role: "toolbar", ariaLabel: "Symbols" });
    Object.assign(this.#remarks, { id: `${id}-remarks`, ariaLive: "polite" });
    this.#field.setAttribute("autocorrect", "off");
    this.#field.setAttribute("aria-describedby", this.#remarks.id);
    const rows = [this.#exampleRow, this.#heldRow, earlierTextsOf(name, this.#field)];
    this.#frame.after(this.#symbols, ...rows, this.#remarks);
    this.#listen();
    watch(
      () => state[name],
      (content) => this.#show(content),
    );
  }

  #listen() {
    const field = this.#field;
    field.addEventListener("input", () => this.#enter(field.value));
    field.addEventListener("compositionstart", () => this.#selectExample());
    field.addEventListener("beforeinput", ({ inputType }) => {
      if (inputType.startsWith("insert")) this.#selectExample();
    });
    field.addEventListener("paste", (event) => {
      this.#selectExample();
      const pasted = event.clipboardData?.getData("text/plain") ?? "";
      const { value, selectionStart, selectionEnd } = field;
      const whole = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
      if (whole.length <= MOST_EDITED) return;
      event.preventDefault();
      update(replacing(this.#name, typed(whole)));
    });
  }

  /** @param {string} text */
  #enter(text) {
    this.isTyping = true;
    update({ [this.#name]: typed(text) });
    this.isTyping = false;
  }

  /** What is typed next then takes the example's place. */
  #selectExample() {
    if (state[this.#name].isExample) this.#field.select();
  }

  #adopt() {
    update({ [this.#name]: typed(state[this.#name].text) });
    this.#field.focus();
  }

  /** @param {Field} content */
  #show({ text, isExample }) {
    const isHeld = text.length > MOST_EDITED && !this.isTyping;
    const shown = isHeld ? "" : text;
    if (this.#field.value !== shown) this.#field.value = shown;
    this.#heldSize.textContent = `A text of ${counted(text.length, "character")} is too long to edit here.`;
    this.#heldRow.hidden = !isHeld;
    this.#frame.hidden = isHeld;
    this.#symbols.hidden = isHeld;
    this.#exampleRow.hidden = !isExample;
    this.#frame.classList.toggle("example", isExample);
    this.#mirror.show(this.#field.value, this.#marked);
  }

  /**
   * @param {Remarks} remarks
   * @param {Tone} [toneOfNotes]
   */
  showRemarks({ placed, notes }, toneOfNotes = "") {
    const noteItems = notes.map((note) => element("li", toneOfNotes, note));
    this.#remarks.replaceChildren(...placed.map((remark) => this.#item(remark)), ...noteItems);
    this.#remarks.classList.remove("stale");
    this.#remarks.inert = false;
    this.#field.ariaInvalid = String(placed.some(({ kind }) => kind === "error"));
    this.#mark(this.#frame.hidden ? [] : placed);
  }

  clearRemarks() {
    this.showRemarks({ placed: [], notes: [], isDoubtful: false });
  }

  /** The remarks are about an earlier text, and new ones will soon come. */
  fadeRemarks() {
    this.#remarks.classList.add("stale");
    this.#remarks.inert = true;
    this.#mark([]);
  }

  /** @param {Remark[]} remarks */
  #mark(remarks) {
    this.#marked = remarks;
    this.#mirror.show(this.#field.value, remarks);
  }

  /** @param {Remark} remark */
  #item(remark) {
    const place = `Line ${remark.line}, column ${remark.column}`;
    const jump = this.#frame.hidden ? place : button(place, () => this.#goTo(remark));
    return element("li", remark.kind, jump, `: ${remark.message}\n${remark.help}`.trimEnd());
  }

  /** @param {Remark} remark */
  #goTo(remark) {
    const field = this.#field;
    const [start, end] = placeOf(field.value, remark);
    // Whoever goes to a place means to mend it, and not to replace the whole.
    this.#adopt();
    field.setSelectionRange(start, end);
    const row = this.#mirror.rowAt(field.value, start);
    (row.querySelector("mark") ?? row).scrollIntoView({ block: "center" });
  }

  /**
   * @param {Symbols | undefined} vocabulary none, if the logic cannot be read
   * @param {string[]} [others] the signs that follow the connectives and the brackets
   */
  offerSymbols(vocabulary, others = RELATIONS) {
    const keys = symbolKeys(vocabulary, others, (symbol) => this.#insert(symbol));
    this.#symbols.replaceChildren(...keys);
  }

  /** @param {string} symbol with any spaces that it likes around it */
  #insert(symbol) {
    const field = this.#field;
    field.focus();
    this.#selectExample();
    const isSpaced = /(^|\s)$/.test(field.value.slice(0, field.selectionStart).slice(-1));
    const text = isSpaced ? symbol.trimStart() : symbol;
    // Only this old call leaves a step to undo.
    if (document.execCommand("insertText", false, text)) return;
    field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
    this.#enter(field.value);
  }
}
