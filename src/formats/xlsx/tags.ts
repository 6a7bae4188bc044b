/** A workbook's parts are flat and can be vast, so they are read tag by tag and no tree is built. */

export interface Tag {
  /** Without its prefix. A closing tag's starts with "/", and follows an empty element too. */
  readonly name: string;
  readonly attributes: string;
  /** What follows it, up to the next tag. */
  readonly text: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-f]{1,5}|\d{1,6}));/gi, (whole, name, code) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );
}

function endOfTag(xml: string, start: number): number {
  let quote = '';
  for (let at = start; at < xml.length; at++) {
    if (quote ? xml[at] === quote : xml[at] === '"' || xml[at] === "'") quote = quote ? '' : xml[at];
    else if (!quote && xml[at] === '>') return at;
  }
  return xml.length;
}

export function* tagsIn(xml: string): Generator<Tag> {
  const indexOf = (mark: string, from: number): number => {
    const at = xml.indexOf(mark, from);
    return at < 0 ? xml.length : at;
  };
  for (let at = indexOf('<', 0); at < xml.length; ) {
    if (xml.startsWith('<!--', at)) {
      at = indexOf('<', indexOf('-->', at));
      continue;
    }
    const end = endOfTag(xml, at);
    const [head, slash, name] = /^<(\/?)(?:[\w.-]{1,40}:)?([\w.-]*)/.exec(xml.slice(at, Math.min(end, at + 80))) ?? [
      '',
    ];
    const attributes = xml.slice(at + head.length, end);
    at = indexOf('<', end);
    let text = unescaped(xml.slice(end + 1, at));
    if (xml.startsWith('<![CDATA[', at)) {
      text += xml.slice(at + 9, indexOf(']]>', at));
      at = indexOf('<', indexOf(']]>', at));
    }
    const isEmpty = xml[end - 1] === '/';
    yield { name: slash + name, attributes, text: isEmpty ? '' : text };
    if (isEmpty) yield { name: `/${name}`, attributes: '', text };
  }
}

const patterns = new Map<string, RegExp>();

export function attribute({ attributes }: Tag, name: string): string | undefined {
  const pattern = patterns.get(name) ?? new RegExp(`[\\s:]${name} ?= ?(?:"([^"]*)"|'([^']*)')`);
  patterns.set(name, pattern);
  const found = pattern.exec(attributes);
  return found ? unescaped(found[1] ?? found[2]) : undefined;
}

/** The text of a string's `t` tag, in which control characters are spelt as _x000D_. */
export const stringIn = ({ text }: Tag): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
