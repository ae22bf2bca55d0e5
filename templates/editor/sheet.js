// The sheet, in a frame of its own that is never reloaded, so that it keeps its place and does not flash.

import { byId } from "./dom.js";

const frame = byId("sheet");
const loaded = new Promise((resolve) => {
  if (frame.contentDocument?.getElementById("sheet-style")) resolve();
  else frame.addEventListener("load", resolve);
});
let place = 0; // a sheet that is shorter for a while must not lose it
let placed = 0;

export async function showSheet(html, css) {
  await loaded;
  const page = frame.contentDocument;
  const [root, style] = [page.documentElement, page.getElementById("sheet-style")];
  if (root.scrollTop !== placed) place = root.scrollTop;
  if (style.textContent !== css) style.textContent = css;
  patch(page.body, new DOMParser().parseFromString(html, "text/html").body);
  root.scrollTop = place;
  placed = root.scrollTop;
}

/** An edit leaves most of a sheet as it was, and what is left alone need not be laid out again. */
function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (!old.cloneNode().isEqualNode(fresh.cloneNode())) return old.replaceWith(fresh);
  const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
  freshes.forEach((child, index) => (olds[index] ? patch(olds[index], child) : old.append(child)));
  for (const surplus of olds.slice(freshes.length)) surplus.remove();
}

export const structureFigures = () =>
  [...frame.contentDocument.querySelectorAll("article:first-of-type .statement svg[role=img]")]
    .map((figure) => figure.cloneNode(true));

export function rewindSheet() {
  place = placed = 0;
  frame.contentWindow.scrollTo(0, 0);
}

function fit([{ contentRect: room }]) {
  const wanted = room.width > 560 ? 780 : 696; // pixels of page, margins and scroll bar, as sheet.html sets them
  frame.style.setProperty("--scale", Math.min(1.25, room.width / wanted));
}

new ResizeObserver(fit).observe(byId("desk"));
