import { type Content, type Markup, markup } from './markup.ts';

/** A heading that starts with "#" is that of a column of figures. */
export function table(headings: readonly string[], rows: readonly (readonly Content[])[], look = ''): Markup {
  const align = (i: number): Content => headings[i].startsWith('#') && markup` class="n"`;
  const head = headings.map((text, i) =>
    text ? markup`<th scope="col"${align(i)}>${text.replace(/^#/, '')}</th>` : markup`<td></td>`,
  );
  const body = rows.map(
    ([
      first,
      ...cells
    ]) => markup`<tr><th scope="row"${align(0)}>${first}</th>${cells.map((cell, i) => markup`<td${align(i + 1)}>${cell}</td>`)}</tr>
    `,
  );
  return wide(
    markup`<table class="${look}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`,
    rows.length,
  );
}

/** A table of up to this many rows is kept on one page. */
const SHORT_ROWS = 14;

/** On a narrow screen a table scrolls by itself. */
export const wide = (content: Markup, rows: number): Markup =>
  markup`<div class="wide${rows <= SHORT_ROWS && ' whole'}" tabindex="0">${content}</div>`;

export const remark = (text: Content): Markup => markup`<p class="remark">${text}</p>`;

/** A section with nothing to say is left out. */
export type Section = { readonly title: string; readonly body: Content } | undefined;
