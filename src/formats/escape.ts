/** Text as it may stand in XML or HTML. Characters that XML forbids are dropped. */
export function escaped(value: unknown): string {
  return String(value)
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** An element around content that is already escaped. */
export const tag = (name: string, content: string | number): string => `<${name}>${content}</${name}>`;
