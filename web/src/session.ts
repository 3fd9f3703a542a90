/** Keeps the document, the controls and the stored text in step with the editor. */

import { Controls } from "./controls";
import { Editor } from "./editor";
import { element } from "./elements";
import { save } from "./files";
import { draft, goToDraft, goToLink, isAtALink, keep, keptText } from "./keeping";
import type { About, Action, Answer, Format, Remark, Settings } from "./messages";
import { Python, Stopped } from "./python";
import { confirm, listRemarks, showActivity } from "./status";
import { Viewer } from "./viewer";
import { browsersLanguage, say, speak } from "./words";

const PAUSE = 150; // milliseconds without a key before the document is redrawn

export class Session {
  readonly editor: Editor;
  readonly python: Python;
  private readonly viewer: Viewer;
  private readonly controls: Controls;
  private settings: Settings | undefined;
  private textOnShow = "";
  private isPicking = false;
  private editsUnderWay = 0;
  private hints = 0;
  private notesOnTheChange: Remark[] = [];
  private timer: number | undefined;
  private isRedrawQueued = false;

  constructor(private readonly about: About) {
    this.python = new Python(about.bytes, showActivity);
    this.editor = new Editor(element("editor", HTMLDivElement), about, () => {
      this.changed(PAUSE);
    });
    this.viewer = new Viewer(element("frames", HTMLDivElement), (entry) => {
      void this.pick(entry);
    });
    this.controls = new Controls(about, (action) => this.edit(action));
  }

  /** Shows the link's text, or the draft, or else the first example. */
  openWhatIsKept(): void {
    this.hints = 0;
    this.notesOnTheChange = [];
    const first = this.about.first[browsersLanguage()];
    this.editor.open(keptText() ?? first?.text ?? "");
    this.viewer.forgetPlace();
    if (this.editor.text === first?.text) this.showDrawn(first.answer);
    this.showWhereItIsKept();
    this.redraw();
  }

  /** Another problem takes the place of this one, as a link would. */
  open(text: string, notes: Remark[] = []): void {
    goToLink(text);
    this.editor.open(text);
    this.viewer.forgetPlace();
    this.changed(0, notes);
  }

  /** Opens the text that Python makes, from a file or as a new exercise. */
  async openMade(action: Action): Promise<void> {
    const answer = await this.ask(() => action);
    if (answer?.text !== undefined) this.open(answer.text, answer.remarks);
    else if (answer) this.showRemarks(answer.remarks ?? [], false);
  }

  /** An entry belongs to the tableau on show, so a double click counts once. */
  private async pick(entry: string): Promise<void> {
    if (this.isPicking || this.textOnShow !== this.editor.text) return;
    this.isPicking = true;
    await this.edit({ action: "pick", entry });
    this.isPicking = false;
  }

  /** Has Python change the text. By hand, it may give a page that says why not. */
  async edit(action: Action): Promise<void> {
    let before = "";
    this.editsUnderWay++;
    const answer = await this.ask(() => {
      before = this.editor.text;
      return action;
    });
    this.editsUnderWay--;
    if (answer && before !== this.editor.text) {
      // The user has typed meanwhile. A picked entry may no longer be the same one.
      if (action.action !== "pick") await this.edit(action);
    } else if (answer?.text !== undefined) {
      this.editor.text = answer.text;
      this.changed(0, answer.remarks);
    } else if (answer) {
      this.showDrawn(answer);
    }
  }

  async download(format: Format): Promise<void> {
    const answer = await this.ask(() => ({ action: "download", format }));
    if (answer?.file) save(answer.file);
    else if (answer) this.showRemarks(answer.remarks ?? [], true);
    if (answer && !answer.file) confirm("not-saved");
  }

  hint(): void {
    this.hints++;
    this.redraw();
  }

  /** The old draft becomes a link in the history, so that the Back button finds it. */
  keepAsDraft(): void {
    const old = draft();
    if (old !== null) goToLink(old);
    goToDraft();
    this.keep();
  }

  private keep(): void {
    element("unkept", HTMLParagraphElement).hidden = keep(this.editor.text);
    this.showWhereItIsKept();
  }

  private showWhereItIsKept(): void {
    element("at-a-link", HTMLParagraphElement).hidden = !isAtALink();
    element("to-draft", HTMLButtonElement).hidden = draft() === null;
  }

  /** `notes` say how Python made the text, and stay until its next change. */
  private changed(pause: number, notes: Remark[] = []): void {
    this.notesOnTheChange = notes.map((note) => ({ ...note, line: null }));
    this.hints = 0;
    this.keep();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.redraw();
    }, pause);
  }

  private redraw(): void {
    if (this.isRedrawQueued) return;
    this.isRedrawQueued = true;
    let drawn = "";
    const drawing = (): Action => {
      this.isRedrawQueued = false;
      drawn = this.editor.text;
      return { action: "draw", hints: this.hints };
    };
    void this.ask(drawing).then((answer) => {
      if (answer && drawn === this.editor.text) this.showDrawn(answer);
    });
  }

  /** Null if Python was stopped or failed, which the page has then said. */
  private async ask(action: () => Action): Promise<Answer | null> {
    try {
      return await this.python.ask(() => ({ ...action(), text: this.editor.text }));
    } catch (error) {
      const cause = error instanceof Error ? error.message.trim().split("\n").at(-1) : "";
      const remark: Remark =
        error instanceof Stopped
          ? { severity: "warning", message: say("stopped"), line: null }
          : { severity: "error", message: `${say("failed")}\n${cause ?? ""}`, line: null };
      this.showRemarks([remark], false);
      this.showWhetherStale(true);
      return null;
    }
  }

  private showDrawn({ settings, page, remarks = [] }: Answer): void {
    if (settings && settings.mode !== this.settings?.mode) this.viewer.forgetPlace();
    this.settings = settings ?? this.settings;
    const isByHand = this.settings?.mode === "by-hand";
    if (this.settings) {
      // A control that has just been changed is ahead of the text.
      if (this.editsUnderWay === 0) this.controls.show(this.settings);
      speak(this.settings.has_own_language ? this.settings.language : browsersLanguage());
    }
    const isNew = (note: Remark) => remarks.every(({ message }) => message !== note.message);
    this.showRemarks([...remarks, ...this.notesOnTheChange.filter(isNew)], true);
    this.showWhetherStale(!page);
    element("by-hand", HTMLDivElement).hidden = !isByHand;
    for (const id of ["undo", "restart"]) setAvailable(id, Boolean(this.settings?.pivots));
    if (!page) return;
    this.textOnShow = this.editor.text;
    setAvailable("hint", !page.is_over);
    element("finish", HTMLButtonElement).hidden = !page.is_over;
    element("spoken", HTMLOutputElement).value = page.spoken;
    this.viewer.show(page.html, isByHand);
  }

  private showWhetherStale(isStale: boolean): void {
    element("stale", HTMLParagraphElement).hidden = !isStale || !document.querySelector("iframe");
  }

  private showRemarks(remarks: Remark[], areOnTheText: boolean): void {
    const placed = areOnTheText ? remarks : remarks.map((remark) => ({ ...remark, line: null }));
    this.editor.mark(placed);
    listRemarks(placed, (line) => {
      this.editor.goTo(line);
    });
  }
}

/** A disabled button would lose the keyboard's focus. */
function setAvailable(id: string, isAvailable: boolean): void {
  element(id, HTMLButtonElement).setAttribute("aria-disabled", String(!isAvailable));
}
