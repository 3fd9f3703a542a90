/** Starts the page, and gives each of its buttons its job. */

import { setUpGallery, setUpNewExercise } from "./controls";
import { element, onClick } from "./elements";
import { contentOf } from "./files";
import { goToDraft, goToLink, isAtALink, linkTo } from "./keeping";
import type { About } from "./messages";
import { Session } from "./session";
import { confirm } from "./status";
import { browsersLanguage, speak } from "./words";

speak(browsersLanguage());
element("unstarted", HTMLParagraphElement).remove();
const about = (await (await fetch("about.json")).json()) as About;
const session = new Session(about);

setUpGallery(about, (text) => {
  session.open(text);
});
setUpNewExercise(about, (action) => session.openMade(action));

const picker = element("file", HTMLInputElement);
onClick("open", () => {
  picker.click();
});
picker.addEventListener("change", () => void openPickedFile());

for (const format of ["pdf", "tex", "html", "spec"] as const) {
  onClick(`download-${format}`, () => session.download(format));
}
onClick("copy-link", copyLink);
onClick("stop", () => {
  session.python.stop();
});

onClick("undo", () => session.edit({ action: "undo", all: false }));
onClick("restart", () => session.edit({ action: "undo", all: true }));
onClick("finish", () => {
  element("download-pdf", HTMLButtonElement).focus(); // this button is about to go
  return session.edit({ action: "finish" });
});
onClick("hint", () => {
  session.hint();
});

onClick("to-draft", () => {
  goToDraft();
  session.openWhatIsKept();
});
onClick("as-draft", () => {
  session.keepAsDraft();
});
addEventListener("popstate", () => {
  session.openWhatIsKept();
});
session.openWhatIsKept();
// On a phone the document is below the editor, and is what a link is sent for.
if (isAtALink()) element("output", HTMLElement).scrollIntoView();

async function openPickedFile(): Promise<void> {
  const file = picker.files?.[0];
  if (!file) return;
  await session.openMade({ action: "open", name: file.name, content: await contentOf(file) });
  picker.value = ""; // so that the same file can be picked again
}

async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(linkTo(session.editor.text));
    confirm("copied");
  } catch {
    // A site without HTTPS has no clipboard.
    goToLink(session.editor.text);
    session.openWhatIsKept();
    confirm("in-the-address");
  }
}
