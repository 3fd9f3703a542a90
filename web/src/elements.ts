/** Finds and makes the page's elements. Text only ever goes in as text. */

import { isWord, say } from "./words";

export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`index.html lacks #${id}`);
  return found;
}

export function onClick(id: string, act: () => unknown): void {
  element(id, HTMLButtonElement).addEventListener("click", () => void act());
}

/** The element, named by this word in whichever language the page has; or else by the key. */
function named<Kind extends HTMLElement>(made: Kind, key: string): Kind {
  if (isWord(key)) made.dataset.word = key;
  made.textContent = isWord(key) ? say(key) : key.charAt(0).toUpperCase() + key.slice(1);
  return made;
}

export function option(value: string): HTMLOptionElement {
  return named(new Option("", value), value);
}

export function checkbox(name: string, value: string): HTMLLabelElement {
  const label = document.createElement("label");
  const input = Object.assign(document.createElement("input"), { type: "checkbox", name, value });
  label.append(input, named(document.createElement("span"), `${name}.${value}`));
  return label;
}
