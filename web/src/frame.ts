/** Runs inside the document's frame: keeps its place, and reports the entry that is picked. */

import type { FromFrame, Place, ToFrame } from "./messages";

const MOVES: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const MARGIN = 12; // pixels

const buttonsIn = (root: ParentNode) => [...root.querySelectorAll<HTMLButtonElement>("td button")];
const buttons = buttonsIn(document);

function tell(message: FromFrame): void {
  parent.postMessage(message, "*");
}

/** Tab reaches the tableau once, and the arrow keys move within it. */
function makeCurrent(current: HTMLButtonElement | undefined): void {
  for (const button of buttons) button.tabIndex = button === current ? 0 : -1;
}

function neighbour(button: HTMLButtonElement, [down, right]: [number, number]) {
  const rows = [...document.querySelectorAll("tr")].map(buttonsIn).filter((row) => row.length);
  const i = rows.findIndex((row) => row.includes(button));
  const j = rows[i]?.indexOf(button) ?? 0;
  const row = rows[i + down] ?? [];
  return down ? row[Math.min(j, row.length - 1)] : row[j + right];
}

function open({ scroll, isByHand }: Place): void {
  scrollTo(0, scroll);
  if (!isByHand) return;
  // scrollIntoView would move the page around the frame as well.
  const news = buttons[0]?.closest("main > .group") ?? document.querySelector("main > .box");
  const { top, bottom } = news?.getBoundingClientRect() ?? new DOMRect();
  const spare = Math.max(innerHeight - (bottom - top), 0);
  if (top < 0 || bottom > innerHeight) scrollBy(0, top - spare + Math.min(spare, MARGIN));
}

function focusOn(entry: string): void {
  const button = buttons.find((each) => each.value === entry) ?? buttons[0];
  const table = button?.closest(".scroll");
  if (!button || !table) return;
  button.focus({ preventScroll: true });
  const beyond = button.getBoundingClientRect().right - table.getBoundingClientRect().right;
  table.scrollLeft += Math.max(beyond + MARGIN, 0);
}

makeCurrent(buttons[0]);
for (const button of buttons) {
  button.addEventListener("focus", () => {
    makeCurrent(button);
  });
  button.addEventListener("click", () => {
    tell({ entry: button.value });
  });
  button.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    neighbour(button, move)?.focus();
  });
}
addEventListener("scroll", () => {
  tell({ scroll: scrollY });
});
addEventListener("message", ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if ("focus" in data) {
    focusOn(data.focus);
  } else {
    open(data);
    tell({ ready: true });
  }
});
