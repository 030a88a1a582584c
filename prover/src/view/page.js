const schemas = new Map(
  [...document.querySelectorAll(".schema")].map((schema) => [schema.firstChild.textContent, schema]),
);

function showSchema({ target }) {
  const schema = target.matches(".step > button") && schemas.get(target.textContent);
  if (schema) document.getElementById("at-hand").replaceChildren(schema.cloneNode(true));
}

function fold({ target }) {
  if (target.dataset.expand) {
    for (const button of document.querySelectorAll("[aria-expanded]")) {
      button.setAttribute("aria-expanded", target.dataset.expand);
    }
  } else if (target.hasAttribute("aria-expanded")) {
    target.setAttribute("aria-expanded", target.getAttribute("aria-expanded") !== "true");
  }
}

document.body.addEventListener("mouseover", showSchema);
document.body.addEventListener("focusin", showSchema);
document.body.addEventListener("click", fold);
