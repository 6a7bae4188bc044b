import { escaped } from '../formats/escape.ts';

/** HTML or SVG that is safe to put in a page. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(textOf).join('');
  if (typeof content === 'number') return String(Number(content.toFixed(2)));
  return typeof content === 'string' ? escaped(content) : '';
}

/** A template tag that escapes every value but other markup, so users' text stays text. Attributes must be quoted. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, i) => part.replace(/\n\s*/g, '\n') + textOf(values[i])).join(''));
}
