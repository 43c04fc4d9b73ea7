// The page is whole without this script, which shows one step at a time and colours the programs.
"use strict";

const steps = document.querySelectorAll(".step");
const controls = /** @type {HTMLElement} */ (document.querySelector(".controls"));
const [back, forward] = controls.querySelectorAll("button");
const [slider] = controls.querySelectorAll("input");

/** @param {number} wanted The index of a step. The slider keeps it in range. */
function show(wanted) {
  slider.valueAsNumber = wanted;
  const shown = slider.valueAsNumber;
  steps.forEach((step, index) => step.classList.toggle("elsewhere", index !== shown));
  back.setAttribute("aria-disabled", String(shown === 0));
  forward.setAttribute("aria-disabled", String(shown === steps.length - 1));
}

back.addEventListener("click", () => show(slider.valueAsNumber - 1));
forward.addEventListener("click", () => show(slider.valueAsNumber + 1));
slider.addEventListener("input", () => show(slider.valueAsNumber));
addEventListener("keydown", (event) => {
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  // With Alt or Command, these keys go through the browser's history.
  if (direction && !event.altKey && !event.metaKey) {
    event.preventDefault();
    show(slider.valueAsNumber + direction);
  }
});
controls.hidden = false;
show(0);

// Older browsers cannot open the hints for printing by a style alone.
addEventListener("beforeprint", () => {
  document.querySelectorAll("details").forEach((hint) => (hint.open = true));
});

const COLOURED = /(\/\/.*|\b(?:auto|bool|const|continue|for|if|int|ll|long|return|using|while)\b)/;
for (const code of document.querySelectorAll("code[data-points]")) {
  // Splitting at a group puts each match at an odd index.
  const parts = code.innerHTML.split(COLOURED).map((part, index) => {
    const kind = part.startsWith("//") ? "comment" : "keyword";
    return index % 2 ? `<span class="${kind}">${part}</span>` : part;
  });
  code.innerHTML = parts.join("");
}
