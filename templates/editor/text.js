// The text view: a plain textarea, with line numbers beside it and the faults below.

import { byId, element, faultMessage } from "./dom.js";

const [source, gutter] = [byId("source"), byId("gutter")];
let marks = new Map(); // the class of each marked line

export function watchText(changed) {
  source.addEventListener("input", () => {
    number();
    changed(source.value);
  });
  source.addEventListener("scroll", () => (gutter.scrollTop = source.scrollTop));
  source.addEventListener("keydown", keepIndent);
}

export function showText(text) {
  if (source.value !== text) source.value = text;
  number();
}

export function showTextFaults(faults) {
  const own = faults.filter((fault) => !fault.file);
  marks = new Map(own.map((fault) => [fault.line, fault.isWarning ? "doubtful" : "faulty"]));
  source.setAttribute("aria-invalid", faults.some((fault) => !fault.isWarning));
  number();
  byId("text-faults").replaceChildren(...faults.map((fault) => faultMessage(fault, ...place(fault))));
}

function place({ file, line }) {
  if (file) return [file.split(/[\\/]/).at(-1), line && `, line ${line}`, ": "];
  return line ? [element("button", { onclick: () => selectLine(line) }, `Line ${line}`), " "] : [];
}

function selectLine(line) {
  const lines = source.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, words) => sum + words.length + 1, 0);
  source.focus();
  source.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  source.scrollTop = (line - 4) * parseFloat(getComputedStyle(source).lineHeight);
}

function number() {
  const count = source.value.split("\n").length;
  while (gutter.children.length > count) gutter.lastChild.remove();
  for (let line = gutter.children.length + 1; line <= count; line++) gutter.append(element("div", {}, String(line)));
  [...gutter.children].forEach((cell, index) => (cell.className = marks.get(index + 1) ?? ""));
  gutter.scrollTop = source.scrollTop;
}

function keepIndent(event) {
  if (event.key !== "Enter" || event.isComposing) return;
  const [margin] = /^ */.exec(source.value.slice(0, source.selectionStart).split("\n").at(-1));
  // No other way to insert text keeps the browser's own undo.
  if (margin && document.execCommand("insertText", false, `\n${margin}`)) event.preventDefault();
}
