// A place in the page for what the prover draws: a derivation, a countermodel, tables or a report.

import { reason } from "./dom.js";
import { isAbort } from "./state.js";

export class Evidence {
  #container;
  /** The reader's last choice, which the next proof keeps. */
  isCompact = true;

  /** @param {HTMLElement} container */
  constructor(container) {
    this.#container = container;
    container.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLInputElement && target.name === "compact")
        this.isCompact = target.checked;
    });
    // To follow a link between lines would take the claim out of the address.
    container.addEventListener("click", (event) => {
      if (!(event.target instanceof HTMLAnchorElement)) return;
      event.preventDefault();
      const line = document.getElementById(event.target.hash.slice(1));
      line?.setAttribute("tabindex", "-1");
      line?.focus();
    });
  }

  /** @param {string} html from the prover, which has escaped all that a user wrote */
  show(html) {
    const template = document.createElement("template");
    template.innerHTML = html;
    const parts = template.content;
    // The prover writes whole pages, and this page has all that surrounds their content.
    for (const frame of all(parts, "meta, title, style, script, aside")) frame.remove();
    for (const main of all(parts, "main")) {
      main.replaceWith(element("div", main.className, ...main.childNodes));
    }
    // Two proofs may be in the page at once.
    for (const named of all(parts, "[id]")) named.id = `${this.#container.id}-${named.id}`;
    for (const link of all(parts, "a")) {
      link.setAttribute("href", `#${this.#container.id}-${link.getAttribute("href")?.slice(1)}`);
    }
    for (const heading of all(parts, "h1")) heading.setAttribute("aria-level", "2");
    for (const rules of all(parts, "details")) rules.removeAttribute("open");
    // Only a summary is preformatted.
    const advice =
      "This is too large to draw here, so here is a summary. The certificate is whole.";
    all(parts, ".verdict ~ pre")[0]?.before(element("p", "", advice));
    this.#replace(parts);
    for (const derivation of all(this.#container, ".derivation")) animate(derivation);
  }

  /** @param {Promise<string>} drawing a job of the prover */
  async draw(drawing) {
    try {
      this.show(await drawing);
    } catch (error) {
      if (isAbort(error)) throw error;
      this.clear(`It cannot be drawn: ${reason(error)}`);
    }
  }

  /** @param {string} [message] */
  clear(message) {
    this.#replace(...(message ? [element("p", "", message)] : []));
  }

  /** What is shown belongs to an earlier choice. */
  fade() {
    this.#container.classList.add("stale");
  }

  /** @param {Node[]} parts */
  #replace(...parts) {
    this.#container.classList.remove("stale");
    this.#container.replaceChildren(...parts);
  }
}
