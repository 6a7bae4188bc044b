import { FONTS } from './map/style.ts';
import { Markup } from './markup.ts';

const MOST_FOOTER_LETTERS = 70;

/** Every letter is written as its code, so that users' text cannot end the string or the style. */
const cssString = (text: string): string =>
  `"${[...text].map((letter) => `\\${letter.codePointAt(0)?.toString(16)} `).join('')}"`;

const RULES = `
:root { color-scheme: only light; -webkit-text-size-adjust: 100%; print-color-adjust: exact; -webkit-print-color-adjust: exact }
* { box-sizing: border-box }
body { margin: 0; background: #fff; color: #1b2733; font: 9.5pt/1.4 ${FONTS}; font-variant-numeric: tabular-nums; overflow-wrap: break-word }
b, i, small { unicode-bidi: isolate }
p { margin: 0 0 2mm }
svg { display: block; width: 100%; height: auto }
small, .remark { color: #556472; font-size: 8pt; font-weight: 400 }
.remark { margin: 1.5mm 0 0; break-before: avoid; break-inside: avoid }
header { padding-bottom: 2.5mm; border-bottom: 1.2pt solid #1b2733 }
.kind { margin: 0; color: #b0186f; font-size: 8pt; font-weight: 700; letter-spacing: .12em; text-transform: uppercase }
h1 { margin: .5mm 0 1.5mm; font-size: 20pt; line-height: 1.15 }
header dl { display: flex; flex-wrap: wrap; gap: 0 8mm; margin: 0 }
header dl div { display: flex; gap: 1.5mm; min-width: 0 } dt { color: #556472; white-space: nowrap } dd { margin: 0; min-width: 0 }
.note { margin: 3mm 0 0; white-space: pre-wrap }
h2 { margin: 7mm 0 2mm; font-size: 11.5pt; break-after: avoid }
h2 span { display: inline-block; min-width: 6mm; color: #b0186f }
section:first-of-type h2 { margin-top: 4mm }
.answer { padding: 2.5mm 3.5mm; border-left: 2.5pt solid #0f8b8d; background: #eef6f6; font-size: 11.5pt }
.answer :is(b, span) { white-space: nowrap }
.changes thead th { color: #1b2733; font-size: 9.5pt; font-weight: 700 }
table { width: 100%; border-collapse: collapse; font-size: 8.5pt }
tr, .whole, figure, .signatures { break-inside: avoid }
.wide + .wide, .remark + .wide { margin-top: 3mm }
th, td { padding: .9mm 3mm .9mm 0; border-bottom: .4pt solid #cfd7de; font-weight: 400; text-align: left; vertical-align: baseline }
th:last-child, td:last-child { padding-right: 0 }
tbody th, .pairs td, .changes td:last-child { overflow-wrap: anywhere }
thead :is(th, td) { border-bottom: .7pt solid #1b2733; color: #556472; font-size: 8pt; vertical-align: bottom }
.n + :not(.n) { padding-left: 3mm }
.n { text-align: right } td.n, .position { white-space: nowrap }
.bar { width: 36mm; margin-left: auto }
.pairs tbody th { width: 26% } .changes tbody th { min-width: 22mm; max-width: 50mm; font-weight: 700 }
.tag, .changes td:nth-child(2) { color: #b0186f; font-size: 7pt; font-weight: 700; letter-spacing: .06em; text-transform: uppercase; white-space: nowrap }
.budget { table-layout: fixed; min-width: 100mm } .budget.of-1 { width: 62% } .budget.of-3 { min-width: 150mm }
.budget :is(th, td) { padding-right: 0 }
.budget thead td { width: 40mm } .budget [colspan] { padding-left: 4mm; border: 0; text-align: right } .budget thead b { color: #1b2733 }
.budget tbody tr:last-child > * { border-top: .7pt solid #1b2733; background: #f3f6f8 }
figure { margin: 0 0 3mm } .wide + figure { margin-top: 3mm }
.signatures { margin-top: 8mm } .signatures h2 { margin-top: 0 }
.signatures table { table-layout: fixed } .signatures thead td, .signatures thead th:last-child { width: 17% }
.signatures tbody :is(th, td) { height: 11mm; border-color: #8795a1; vertical-align: bottom }
@media screen {
  .signatures { order: 1 }
  main { display: grid; grid-template-columns: minmax(0, 1fr); max-width: 200mm; margin: 0 auto; padding: 8mm min(10mm, 3.5vw) }
  .wide { overflow-x: auto }
}
@media screen and (max-width: 560px) { .bar { display: none } tbody th { overflow-wrap: normal } }`;

/** The report's styles. On paper, each page's foot has the plan's name and the page's number. */
export function styleOf(footer: string): Markup {
  const letters = [...footer];
  const short = letters.length > MOST_FOOTER_LETTERS ? `${letters.slice(0, MOST_FOOTER_LETTERS).join('')}…` : footer;
  const font = `font: 7.5pt ${FONTS}; color: #556472`;
  return new Markup(`${RULES}
@page { size: A4; margin: 14mm 15mm 16mm;
  @bottom-left { content: ${cssString(short)}; ${font} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${font} } }`);
}
