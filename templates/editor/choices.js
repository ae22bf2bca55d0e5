// The method and the style. The server lists the options, so a new one appears here under its own name.

import { byId, element, select } from "./dom.js";

const WORDS = {
  bmd_side: "BMD drawn on",
  sign_convention: "Positive moments",
  shear_sign: "Reverse the sign of shear",
  fractions: "Exact fractions in the table",
  symmetry: "Use symmetry",
  brief: "Leave out the explanations",
  compact: "Short class version",
  formulas: "Add a page of formulas",
  theory: "Add the derivations",
  a4: "A4",
  both: "Both, compared",
  kani: "Kani's method",
  "slope-deflection": "Slope-deflection",
  modified: "Released once (3EI/L)",
  iterate: "Balanced every cycle",
  absolute: "4EI/L",
  relative: "I/L",
  tension: "Tension side",
  compression: "Compression side",
};
const SHOWN = { solutions: "Full solution", answers: "Answers only", questions: "Question only", worksheet: "Worksheet" };
const PAGES = { paper: "Sample paper", key: "Its key" };

const inWords = (name) => WORDS[name] ?? name[0].toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
const labelled = (words, control) => element("label", {}, element("span", {}, words), control);
let options;

/** `to.option(name, value)` has null for "Automatic"; `to.show` and `to.page` get the value alone. */
export function buildChoices(described, to) {
  options = described;
  const menu = (id, words, act) => select({ id, onchange: ({ target }) => act(target.value) }, Object.entries(words));
  const [method, ...others] = options.map((option) => control(option, to.option));
  const show = labelled("Show", menu("show", SHOWN, to.show));
  byId("main-choices").append(method, show, labelled("Page", menu("page", PAGES, to.page)));
  byId("style-choices").append(...others.sort((a, b) => a.matches(".tick") - b.matches(".tick")));
  const panel = byId("style");
  document.addEventListener("click", ({ target }) => (panel.open &&= panel.contains(target)));
  window.addEventListener("blur", () => (panel.open = false)); // a click on the sheet
  panel.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    panel.open = false;
    panel.querySelector("summary").focus();
  });
}

function control({ name, choices, default: usual }, choose) {
  const id = `option-${name}`;
  if (typeof usual === "boolean") {
    const box = element("input", { id, type: "checkbox", onchange: () => choose(name, box.checked) });
    return element("label", { class: "tick" }, box, inWords(name));
  }
  const pairs = choices.map((value) => [String(value), inWords(String(value))]);
  const onchange = ({ target }) => choose(name, choices.find((value) => String(value) === target.value) ?? null);
  const menu = select({ id, onchange }, [["", usual === null ? "Automatic" : "As in the file"], ...pairs]);
  return labelled(inWords(name), menu);
}

/** An option that is missing from `values` differs between the file's problems. */
export function showChoices(values, { show, page, options: overrides }, isExam) {
  for (const { name, default: usual } of options) {
    const [field, value] = [byId(`option-${name}`), values[name]];
    if (field.type === "checkbox") {
      Object.assign(field, { checked: value === true, indeterminate: value === undefined });
    } else {
      field.value = String(value ?? "");
      field.firstChild.hidden = usual !== null && !(name in overrides);
    }
  }
  [byId("show").value, byId("page").value] = [show, page];
  byId("show").parentNode.hidden = isExam;
  byId("page").parentNode.hidden = !isExam;
}
