// Follow the file on the disk, and save to it when asked. Neither side's changes are lost without a choice.

import { ask, inWords, saveAs } from "./api.js";
import { byId, dismiss, notice } from "./dom.js";
import { draft, keepDraft } from "./draft.js";

const LOOK_MS = 400;
let name, to, toldOf;
let saves = 0; // begun or ended; a look at the file that overlaps one may be out of date
let isSaving = false;

const isChanged = () => draft.text !== null && draft.text !== draft.saved.text;

/** `listeners.load(text)` shows the file's text; `listeners.discarding()` comes first if typing is lost. */
export async function followFile(fileName, listeners) {
  [name, to] = [fileName, listeners];
  byId("save").hidden = false;
  byId("save").addEventListener("click", save);
  const onKey = (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
    event.preventDefault();
    save();
  };
  document.addEventListener("keydown", onKey);
  await keepLooking();
}

export function showFileState() {
  if (!name) return;
  byId("file-name").textContent = `${name} · ${isChanged() ? "not saved" : "saved"}`;
  document.title = `${isChanged() ? "• " : ""}${name} – hcross-doc`;
}

async function keepLooking() {
  await look();
  setTimeout(keepLooking, LOOK_MS);
}

async function look() {
  const before = saves;
  const { text, version, faults } = await ask("file");
  if (isSaving || before !== saves) return;
  const news = faults ? inWords(faults) : version;
  if (news === toldOf) return;
  toldOf = news;
  dismiss("file");
  if (faults) return notice("file", news);
  if (version === draft.saved.version && (draft.text !== null || !version)) return;
  // An editor that is saving may remove the file for a moment, and then there is nothing to follow.
  if (!version) return notice("file", `${name} is no longer there. Save will write it again.`);
  if (!isChanged() || text === draft.text) return take(text, version);
  notice("file", `${name} was changed by another program, and you have changes here too.`, {
    "Load the file"() {
      to.discarding();
      take(text, version);
    },
    "Download mine": () => saveAs(name, draft.text),
  });
}

function take(text, version) {
  draft.saved = { text, version };
  if (text !== draft.text) to.load(text);
  keepDraft();
  showFileState();
}

async function save() {
  if (isSaving) return;
  [isSaving, saves] = [true, saves + 1];
  const text = draft.text;
  const { version, faults } = await ask("file", { text, version: draft.saved.version }, "PUT");
  [isSaving, saves, toldOf] = [false, saves + 1, undefined];
  if (faults) return notice("save", inWords(faults));
  dismiss("save");
  draft.saved = { text, version };
  keepDraft();
  showFileState();
}
