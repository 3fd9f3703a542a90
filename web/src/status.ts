/** Tells the user what Python is doing, and what it found wrong. */

import { element } from "./elements";
import type { Remark } from "./messages";
import type { Activity } from "./python";
import { say, type Word } from "./words";

const PATIENCE = 700; // milliseconds of work before the page says that it is working

let timer: number | undefined;

function showStatus(word: Word | null): void {
  element("status", HTMLOutputElement).value = word ? say(word) : "";
}

export function showActivity(activity: Activity): void {
  const bar = element("progress", HTMLProgressElement);
  const stop = element("stop", HTMLButtonElement);
  clearTimeout(timer);
  document.body.dataset.python = typeof activity === "object" ? "loading" : activity;
  stop.hidden = true;
  if (typeof activity === "object") {
    bar.hidden = false;
    bar.value = activity.share;
    showStatus(`loading.${activity.loading}`);
  } else if (activity === "working") {
    timer = setTimeout(() => {
      bar.hidden = stop.hidden = false;
      bar.removeAttribute("value");
      showStatus("working");
    }, PATIENCE);
  } else {
    bar.hidden = true;
    showStatus(null);
  }
}

export function confirm(word: Word): void {
  showStatus(word);
}

export function listRemarks(remarks: Remark[], goTo: (line: number) => void): void {
  const items = remarks.map(({ severity, message, line }) => {
    const item = Object.assign(document.createElement("li"), { className: severity });
    const lead = document.createElement(line === null ? "strong" : "button");
    lead.textContent = line === null ? say(severity) : `${say(severity)}, ${say("line")} ${line}`;
    if (line !== null) {
      lead.addEventListener("click", () => {
        goTo(line);
      });
    }
    item.append(lead, " ", Object.assign(document.createElement("span"), { textContent: message }));
    return item;
  });
  element("remarks", HTMLUListElement).replaceChildren(...items);
}
