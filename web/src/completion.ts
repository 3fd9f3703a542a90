/** Completes a spec's keys, and the values of its options, from the package's own schema. */

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";

import type { Schema } from "./messages";

const KEY = /^(\s*(?:- +)?)(\w*)$/;
const VALUE = /(\w+): +([\w-]*)$/;
const HOLDS_KEYS = /^(?:problems|defaults|parts):/;

export function completing(schema: Schema, styles: string[]) {
  const keys = Object.entries(schema.properties ?? {});
  const options = keys.map(([key, { description }]): Completion => {
    return { label: key, apply: `${key}: `, info: description };
  });
  const values = new Map(keys.map(([key, each]) => [key, valuesOf(each)])).set("style", styles);

  return (context: CompletionContext): CompletionResult | null => {
    const line = context.state.doc.lineAt(context.pos);
    const before = line.text.slice(0, context.pos - line.from);
    const [, indent, start] = KEY.exec(before) ?? [];
    if (start !== undefined && (start || context.explicit)) {
      const mayBeAKey = !indent || HOLDS_KEYS.test(outermostKeyAbove(context, line.number));
      return mayBeAKey ? { from: context.pos - start.length, options, validFor: /^\w*$/ } : null;
    }
    const [, key = "", typed = ""] = VALUE.exec(before) ?? [];
    const known = values.get(key) ?? [];
    return { from: context.pos - typed.length, options: known.map((label) => ({ label })) };
  };
}

function valuesOf(option: Schema): string[] {
  return option.enum ?? (option.type === "boolean" ? ["true", "false"] : []);
}

function outermostKeyAbove(context: CompletionContext, number: number): string {
  for (let above = number - 1; above > 0; above--) {
    const { text } = context.state.doc.line(above);
    if (/^\w/.test(text)) return text;
  }
  return "";
}
