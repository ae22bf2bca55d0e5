// The examples to start from.

import { ask, inWords } from "./api.js";
import { byId, element } from "./dom.js";
import { blankBeam, blankFrame } from "./model.js";
import { textOf } from "./model-text.js";

const STARTERS = {
  tutorial: ["Tutorial sheet", "Several problems under one heading"],
  exam: ["Exam", "A different paper for each student"],
};

export const firstText = () => textOf(blankBeam());

export async function buildGallery(pick) {
  const { cards, faults } = await ask("gallery");
  if (faults) return byId("cards").replaceChildren(inWords(faults));
  const plain = (title, words, text) =>
    element("button", { onclick: () => pick(text) }, element("b", {}, title), element("span", { class: "hint" }, words));
  const pictured = ({ title, figure, text }) => {
    const picture = element("span", { class: "picture", "aria-hidden": "true" });
    picture.innerHTML = figure;
    return element("button", { onclick: () => pick(text) }, picture, element("b", {}, title));
  };
  byId("cards").replaceChildren(
    plain("New beam", "Begin with one span", firstText()),
    plain("New frame", "Begin with one column", textOf(blankFrame())),
    ...cards.map((card) => (card.starter ? plain(...STARTERS[card.starter], card.text) : pictured(card))),
  );
}
