// The list from which a task's logic is chosen: the user's own, the named ones, and two families.

import { control } from "../dom.js";
import { state, watch } from "../state.js";
import { isOwnKey } from "./own.js";

const LONGEST_LABEL = 60;
const FAMILIES = new Map([
  ["lukasiewicz", "lukasiewiczN: Łukasiewicz's N-valued logic"],
  ["goedel", "goedelN: Gödel's N-valued logic"],
]);

/**
 * @param {string} label
 * @param {HTMLOptionElement[]} options
 */
function optionGroup(label, options) {
  const group = control("optgroup", { label });
  group.append(...options);
  return options.length > 0 ? [group] : [];
}

export class Picker {
  container = element("span", "picker");
  #list = control("select", { autocomplete: "off" });
  #valueCount = control("input", { type: "number", min: "2", max: "64", value: "5" });
  #size = element("label", "", "N ", this.#valueCount);
  #label = control("label", {});
  #plan;

  /** @param {PickerPlan} plan */
  constructor(plan) {
    this.#plan = plan;
    this.#list.id = plan.id;
    this.#label.htmlFor = plan.id;
    this.container.append(this.#label, this.#list, this.#size);
    this.#list.addEventListener("change", () => plan.choose(this.#key()));
    this.#valueCount.addEventListener("input", () => plan.choose(this.#key()));
    watch(
      () => ({
        key: plan.chosen(),
        own: state.ownLogics.map(({ key, name }) => ({ key, name })),
        named: state.namedLogics,
        labelOfSix: plan.labelOfSix?.(),
      }),
      (shown) => this.#show(shown),
    );
  }

  #key() {
    const { value } = this.#list;
    return FAMILIES.has(value) ? value + this.#valueCount.value : value;
  }

  /** @param {{ key: string, own: { key: string, name: string }[], named: NamedLogic[], labelOfSix?: string }} shown */
  #show({ key, own, named, labelOfSix }) {
    // On the way to 32 the field has 3, which must not turn into the named logic `lukasiewicz3`.
    const isCounting = FAMILIES.has(this.#list.value) && this.#key() === key;
    const family = this.#list.value;
    const namedOption = (/** @type {NamedLogic} */ { name, description }) =>
      new Option((name === "six" && labelOfSix) || `${name}: ${description}`, name);
    const ownOptions = own.map(
      (one) => new Option(one.name.trim().slice(0, LONGEST_LABEL) || "(no name)", one.key),
    );
    const familyOptions = [...FAMILIES].map(([name, label]) => new Option(label, name));
    this.#list.replaceChildren(
      ...(this.#plan.none ? [new Option(this.#plan.none, "")] : []),
      ...optionGroup("Your logics", ownOptions),
      ...optionGroup("Named logics", named.map(namedOption)),
      ...optionGroup("With any number of values", familyOptions),
    );
    if (isCounting) this.#list.value = family;
    else this.#select(key);
    this.#size.hidden = !FAMILIES.has(this.#list.value);
    // A link may give its matrix any name, even that of a named logic.
    this.#label.textContent = this.#plan.label ?? (isOwnKey(key) ? "Your logic" : "Logic");
  }

  /**
   * A logic that is not offered joins the list, for the prover to refuse. No other may take its place.
   * @param {string} key
   */
  #select(key) {
    this.#list.value = key;
    if (FAMILIES.has(key)) this.#valueCount.value = "";
    if (this.#list.selectedIndex >= 0) return;
    const [, family, count] = /^([a-z]+)(\d{1,2})$/.exec(key) ?? [];
    if (FAMILIES.has(family) && state.namedLogics.length > 0) {
      this.#list.value = family;
      this.#valueCount.value = count;
      return;
    }
    const label = isOwnKey(key) ? "A logic that was removed" : key.slice(0, LONGEST_LABEL);
    this.#list.append(new Option(label, key, false, true));
  }
}
