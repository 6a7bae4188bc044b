import { strToU8, zipSync } from 'fflate';

export const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
/** Style 1 has the first of the workbook's formats. */
export const number = (value: number, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

export function workbookParts(rows: string[], { formats = [] as string[], strings = '', book = '', after = '' } = {}) {
  const codes = formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`).join('');
  const styles = formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`).join('');
  return {
    'xl/workbook.xml': `<workbook><sheets><sheet name="Sites" r:id="a"/></sheets>${book}</workbook>`,
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="/xl/one.xml"/></Relationships>',
    'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/one.xml': `<x:worksheet><x:sheetData>${rows.map((row) => `<x:row>${row}</x:row>`).join('')}</x:sheetData>${after}</x:worksheet>`,
  };
}

export const zipped = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));

export const workbook = (...given: Parameters<typeof workbookParts>) => zipped(workbookParts(...given));
