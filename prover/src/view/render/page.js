// Draws each derivation's numbered lines as a tree that folds, where a tree fits.

/** A larger proof opens with only its last few steps unfolded. */
const MOST_LINES_UNFOLDED = 60;
const LEVELS_UNFOLDED = 4;
/** Browsers cannot lay out markup that nests much deeper. */
const MOST_LEVELS = 60;
const LEAST_HEIGHT = 160;

/**
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
function all(parent, selector) {
  return [...parent.querySelectorAll(selector)].filter((found) => found instanceof HTMLElement);
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * A subproof that has been drawn already comes folded, as it may be used exponentially often.
 * @param {HTMLElement} line
 * @param {number} levels how many levels to unfold
 * @param {Set<HTMLElement>} drawn
 * @returns {HTMLElement}
 */
function step(line, levels, drawn) {
  const cited = all(line, "a").flatMap(
    (link) => document.getElementById(link.getAttribute("href")?.slice(1) ?? "") ?? [],
  );
  const label = element("button", "", all(line, "b")[0].textContent ?? "");
  const premises = element("div", "premises");
  const sequent = all(line, ".formula")[0].cloneNode(true);
  const conclusion = element("div", "conclusion formula", ...sequent.childNodes);
  conclusion.title = `Line ${line.getAttribute("value")}`;
  /** @param {number} depth */
  const unfold = (depth) => {
    label.setAttribute("aria-expanded", String(depth > 0));
    premises.replaceChildren(...(depth > 0 ? cited : []).map((one) => step(one, depth - 1, drawn)));
  };
  if (cited.length > 0) {
    const isRepeated = drawn.has(line);
    drawn.add(line);
    unfold(isRepeated ? 0 : levels);
    label.addEventListener("click", () => {
      drawn.clear();
      unfold(premises.hasChildNodes() ? 0 : LEVELS_UNFOLDED);
    });
  }
  return element("div", "step", label, premises, conclusion);
}

/** @param {HTMLElement} derivation */
function animate(derivation) {
  const compact = derivation.querySelector("input[name=compact]");
  const asTree = derivation.querySelector("input[name=tree]");
  if (!(asTree instanceof HTMLInputElement)) return;
  let isChosen = false;
  let width = 0;

  /** @param {number} [levels] */
  const draw = (levels) => {
    for (const figure of all(derivation, ".figure")) {
      if (compact instanceof HTMLInputElement) {
        figure.hidden = figure.dataset.compact !== String(compact.checked);
      }
    }
    const frame = all(derivation, ".figure:not([hidden]) .frame")[0];
    const list = all(frame, ".lines")[0];
    const lines = all(list, "li");
    const usual = lines.length > MOST_LINES_UNFOLDED ? LEVELS_UNFOLDED : MOST_LEVELS;
    const tree = element("div", "tree", step(lines[lines.length - 1], levels ?? usual, new Set()));
    frame.replaceChildren(list, tree);
    list.hidden = true;
    asTree.checked = isChosen ? asTree.checked : frame.scrollWidth <= frame.clientWidth;
    list.hidden = asTree.checked;
    tree.hidden = !asTree.checked;
    for (const button of all(derivation, "[data-unfold]")) button.hidden = !asTree.checked;
    fitHeight(frame);
    frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  };

  /**
   * The frame ends within the first screen of its claim, and opens on its last line.
   * @param {HTMLElement} frame
   */
  const fitHeight = (frame) => {
    const above = frame.getBoundingClientRect().top - (derivation.parentElement?.getBoundingClientRect().top ?? 0);
    frame.style.maxHeight = `${Math.max(LEAST_HEIGHT, innerHeight - above - 64)}px`;
  };

  all(derivation, ".controls")[0].hidden = false;
  compact?.addEventListener("change", () => draw());
  asTree.addEventListener("change", () => {
    isChosen = true;
    draw();
  });
  for (const button of all(derivation, "[data-unfold]")) {
    button.addEventListener("click", () => {
      isChosen = true;
      draw(button.dataset.unfold === "true" ? MOST_LEVELS : 0);
    });
  }
  derivation.addEventListener("click", ({ target }) => {
    isChosen ||= target instanceof HTMLElement && target.hasAttribute("aria-expanded");
  });
  const fit = () => {
    // A derivation that is out of sight cannot be measured.
    if (width === innerWidth || derivation.clientWidth === 0) return;
    // To draw again would undo what the reader has folded.
    if (isChosen) fitHeight(all(derivation, ".figure:not([hidden]) .frame")[0]);
    else draw();
    width = innerWidth;
  };
  // A frame may get its first size late, and then with no resize event.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(derivation);
  fit();
}

/**
 * Shows the schema of the label under the pointer, or else of the one in focus.
 * @param {Event} event
 */
function showSchema({ target }) {
  const label = [target, document.activeElement]
    .filter((one) => one instanceof HTMLElement)
    .find((one) => one.matches(".step > button, .reason > b"));
  const schemas = all(label?.closest("section") ?? document, ".schema");
  const schema = schemas.find((one) => one.firstChild?.textContent === label?.textContent);
  document.getElementById("at-hand")?.replaceChildren(...(schema ? [schema.cloneNode(true)] : []));
}

for (const derivation of all(document, ".derivation")) animate(derivation);
document.body.addEventListener("mouseover", showSchema);
document.body.addEventListener("focusin", showSchema);
