/** Any text as a CSS string, in which no sign can end the string or the style element. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} .,]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16).padStart(6, "0")} `)}"`;
}

const SANS = 'Arial, "Liberation Sans", Helvetica, "DejaVu Sans", sans-serif';

/** Brackets and roots stretch only in a font with a MATH table. These come with Windows, macOS and Linux. */
const MATH = '"Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math';

/** It names no paper size, so that the printer's holds. `footer` stands on every page. */
export function styleSheet(footer: string): string {
  return `
@page {
  margin: 12mm 12mm 14mm 18mm;
  @bottom-left { content: ${cssString(footer)}; font: 7pt ${SANS}; color: #555; }
  @bottom-right { content: counter(page) " / " counter(pages); font: 7pt ${SANS}; color: #555; white-space: nowrap; }
}
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { font: 8pt/1.28 ${SANS}; color: #1a1a1a; background: #fff; }
body { margin: 0; overflow-wrap: break-word; }
h1, h2, h3, p, ul, figure, dl, dd { margin: 0; }
h1 { font-size: 15pt; line-height: 1.15; }
h2 { font-size: 9.5pt; margin: 3mm 0 1mm; padding-bottom: 0.4mm; border-bottom: 0.75pt solid; break-after: avoid; }
h3 { font-size: 8pt; hyphens: auto; }
ul { padding-left: 3.5mm; }
li, tr, figure, .whole { break-inside: avoid; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.25mm 2mm 0.25mm 0; text-align: left; vertical-align: top; border-bottom: 0.4pt solid #d4d4d4; }
th { font-weight: normal; }
thead th, dt, .quiet { color: #555; font-size: 7pt; }
svg { display: block; width: 100%; height: auto; }
article + article, .details { break-before: page; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.words { text-align: right; }
.small, .facts { font-size: 7pt; }
.pairs { columns: 3; column-gap: 6mm; }
.pairs div { display: flex; justify-content: space-between; gap: 2mm; border-bottom: 0.4pt solid #d4d4d4; break-inside: avoid; }
.pairs b { text-align: right; overflow-wrap: anywhere; }
.columns { columns: 2; column-gap: 8mm; }
.OK { --tone: #1b6b35; --tint: #edf6ef; }
.OPEN { --tone: #8a5a00; --tint: #fdf5e1; }
.FAIL, .ERROR { --tone: #b01e1e; --tint: #fceeee; }
.word { color: var(--tone); font-weight: bold; white-space: nowrap; }

.first-page { line-height: 1.18; }
.first-page ul { font-size: 7.5pt; }
.title-block { display: flex; flex-wrap: wrap; margin: 2mm 0; border: solid #888; border-width: 0.5pt 0 0 0.5pt; }
.title-block div { flex: 1 1 auto; min-width: 28mm; padding: 0.6mm 1.5mm; border: solid #888; border-width: 0 0.5pt 0.5pt 0; }
.title-block dd { min-height: 1.28em; }
.verdict { display: flex; gap: 4mm; align-items: center; padding: 1.6mm 3mm; background: var(--tint); border-left: 1.2mm solid var(--tone); font-size: 9pt; }
.verdict > .word { font-size: 16pt; }
.warning { font-weight: bold; }
.sketch svg { max-height: 40mm; margin-top: 2mm; }
.overview td, .overview th { vertical-align: middle; padding-block: 0.12mm; }
.overview a { color: inherit; text-decoration: none; }
.overview .gauge { width: 25%; }
.bar { position: relative; height: 2mm; background: #ececec; }
.bar div { height: 100%; background: var(--tone, #777); }
.bar::after { content: ""; position: absolute; inset: -0.5mm auto -0.5mm var(--limit); border-left: 0.75pt solid #1a1a1a; }

.check { display: grid; grid-template-columns: 34mm minmax(0, 1fr); column-gap: 3mm; padding: 0.9mm 0; border-bottom: 0.4pt solid #bbb; break-inside: avoid; }
.check.long { break-inside: auto; }
.check .quiet { font-size: 6.5pt; line-height: 1.2; }
.steps { font-size: 7.5pt; }
.equation { display: inline-block; max-width: 100%; margin-right: 7mm; padding: 0.35mm 0; }
.equation + .remark::before, .remark:has(+ .equation)::after { content: ""; display: block; }
.equation math { margin-block: 0.2mm; }
math { font-family: ${MATH}; font-size: 7.5pt; font-size-adjust: 0.47; }
mfrac > * { math-depth: inherit; padding-block: 0.12em; }
msup > mo:last-child { math-depth: inherit; position: relative; top: 0.4em; }
.finding { float: right; margin-left: 4mm; font-weight: bold; }
.diagrams { display: grid; grid-template-columns: repeat(3, 1fr); gap: 2mm 4mm; }
.diagrams figcaption { font-size: 7pt; color: #555; }
.signatures { display: grid; grid-template-columns: 1fr 1fr; gap: 8mm; margin-top: 11mm; }
.signatures p { border-top: 0.5pt solid; padding-top: 0.5mm; }

@media screen {
  html { background: #e6e6e6; }
  article { max-width: 210mm; margin: 6mm auto; padding: 12mm 15mm; background: #fff; }
  .steps { overflow-x: auto; overflow-y: hidden; }
}
@media screen and (min-width: 1100px) { article { zoom: 1.3; } }
`;
}
