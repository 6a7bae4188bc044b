import { DOMParser, type Element } from '@xmldom/xmldom';
import { InputError } from '../base/input-error.ts';
import { message, placed } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Intake } from '../plan/intake.ts';
import { checkStationCount } from '../plan/plan.ts';
import { readAngle } from './coordinates.ts';
import type { ReadOptions } from './format.ts';
import { decodeText, lineAt } from './text.ts';

const MAX_DEPTH = 200;
const MAX_ELEMENTS = 1_500_000;

/** Refuses, before any tree is built, what would exhaust the stack or the memory. */
function checkXmlSize(text: string): void {
  let [depth, count, points] = [0, 0, 0];
  for (let at = text.indexOf('<'); at >= 0; ) {
    const skipTo = text.startsWith('<![CDATA[', at) ? ']]>' : text.startsWith('<!--', at) ? '-->' : '>';
    const end = text.indexOf(skipTo, at);
    if (end < 0) return;
    if (text[at + 1] === '/') depth--;
    else if (!'!?'.includes(text[at + 1]) && text[end - 1] !== '/') depth++;
    if (depth > MAX_DEPTH)
      throw new InputError(
        placed(`line ${lineAt(text, at)}`, message('nested_too_deep', { syntax: 'XML', most: MAX_DEPTH })),
      );
    if (text[at + 1] !== '/' && ++count > MAX_ELEMENTS)
      throw new InputError(message('too_many', { what: 'XML elements', most: MAX_ELEMENTS }));
    if (text.startsWith('<Point', at) || text.startsWith('<wpt', at)) checkStationCount(++points);
    at = text.indexOf('<', end);
  }
}

/** The root of a document, which must be `rootName`. */
export async function parseXml(
  bytes: Uint8Array,
  rootName: string,
  options: ReadOptions,
  intake: Intake,
): Promise<Element> {
  const { text, note } = await decodeText(bytes, options.encoding);
  checkXmlSize(text);
  let problem = message('xml_without_root');
  const onError = (level: string, cause: string, context?: { locator?: { lineNumber?: number } }): void => {
    if (level === 'warning') return;
    problem = placed(
      `line ${Math.max(1, context?.locator?.lineNumber ?? 1)}`,
      message('xml_invalid', { cause: cause.split('\n')[0].slice(0, 120) }),
    );
    throw new InputError(problem);
  };
  // Google Earth leaves out the declarations of these prefixes at times.
  const xmlns = { gx: 'gx', xsi: 'xsi', atom: 'atom' };
  let root: Element | null = null;
  try {
    const source = text.replace(/^\s*<\?xml[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ''));
    root = new DOMParser({ onError, xmlns }).parseFromString(source, 'text/xml').documentElement;
  } catch {
    // `problem` names the cause.
  }
  if (!root) throw new InputError(problem);
  if (root.localName !== rootName)
    throw new InputError(message('xml_root_wrong', { found: shown(root.localName), wanted: rootName }));
  if (note) intake.note(note);
  return root;
}

export function childrenOf(parent: Element | undefined, name?: string): Element[] {
  const found: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE && (!name || node.localName === name)) found.push(node as Element);
  }
  return found;
}

export function descendantsOf(parent: Element, name: string): Element[] {
  return childrenOf(parent).flatMap((child) => (child.localName === name ? [child] : descendantsOf(child, name)));
}

export function textOf(parent: Element | undefined, name: string): string {
  return childrenOf(parent, name)[0]?.textContent?.trim() ?? '';
}

export const placeOf = (element: Element): string => `line ${element.lineNumber}`;

/** From `lat` and `lon` attributes, as GPX and RTZ have them. */
export function positionOf(element: Element | undefined): LonLat {
  return [
    readAngle(element?.getAttribute('lon') ?? '', 'lon').deg,
    readAngle(element?.getAttribute('lat') ?? '', 'lat').deg,
  ];
}
