/** The editor, whose text is the page's only state. */

import { autocompletion } from "@codemirror/autocomplete";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Extension } from "@codemirror/state";
import { lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";

import { completing } from "./completion";
import type { About, Remark } from "./messages";

const BY_THE_PAGE = Annotation.define<true>();
const COLOURS = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: "var(--accent)", fontWeight: "bold" },
  { tag: tags.comment, color: "var(--muted)" },
]);

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, about: About, onTyping: () => void) {
    this.extensions = [
      minimalSetup,
      lintGutter(),
      lineNumbers(),
      yaml(),
      syntaxHighlighting(COLOURS),
      autocompletion({ override: [completing(about.schema, about.choices.style)], icons: false }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-labelledby": "text-heading", tabindex: "0" }),
      EditorView.updateListener.of(({ transactions }) => {
        const typed = transactions.filter((each) => !each.annotation(BY_THE_PAGE));
        if (typed.some((each) => each.docChanged)) onTyping();
      }),
    ];
    this.view = new EditorView({ parent });
  }

  /** Another text, from which no undo leads back into the last one. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Only what differs is replaced, so that the cursor keeps its place. */
  set text(written: string) {
    const [old, wanted] = [this.text, written.replace(/\r\n?/g, "\n")];
    const shorter = Math.min(old.length, wanted.length);
    let [start, end] = [0, 0];
    while (start < shorter && old[start] === wanted[start]) start++;
    while (start + end < shorter && old.at(-1 - end) === wanted.at(-1 - end)) end++;
    const insert = wanted.slice(start, wanted.length - end);
    this.view.dispatch({
      changes: { from: start, to: old.length - end, insert },
      annotations: BY_THE_PAGE.of(true),
    });
  }

  mark(remarks: Remark[]): void {
    const diagnostics = remarks.flatMap(({ severity, message, line }): Diagnostic[] => {
      if (line === null) return [];
      const { from, to } = this.line(line);
      return [{ from, to, severity, message }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.line(line).to }, scrollIntoView: true });
    this.view.focus();
  }

  private line(number: number) {
    const { doc } = this.view.state;
    return doc.line(Math.min(number, doc.lines));
  }
}
