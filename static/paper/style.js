// The style of a sheet, which goes inside its file. It is as wide as A4 and as tall as Letter allow.

export const STYLE = `
@page { margin: 12mm 13mm; }
* { box-sizing: border-box; margin: 0; padding: 0; }
html { background: #fff; color: #000; font: 12.5px/1.32 Inter, Helvetica, Arial, sans-serif; }
body { width: 690px; max-width: 100%; margin: auto; }
section + section { break-before: page; }
@media screen { section { padding: 30px 0; } section + section { border-top: 1px dashed #999; } }
header { display: flex; gap: 20px; align-items: end; justify-content: space-between;
  margin-bottom: 8px; padding-bottom: 6px; border-bottom: 1.5px solid; }
header .blanks { flex: 0 0 240px; }
h1 { font-size: 17px; }
svg { display: block; flex: none; max-width: 100%; height: auto; }
small, figcaption { color: #333; font-size: 11px; }
figure { display: grid; justify-items: center; }
pre { font: inherit; font-size: 11px; white-space: pre-wrap; padding-left: 8px; border-left: 1px solid #999; }
.beside { display: flex; flex-wrap: wrap; gap: 4px 14px; align-items: start; break-inside: avoid; }
.beside > table { flex: 1 1 200px; width: 0; }
.rules { display: flow-root; font-size: 11.5px; }
.rules aside { float: right; max-width: 68%; margin-left: 12px; }
.rules ul { padding-left: 14px; }
.rules li { margin-bottom: 2px; }
.instruction { margin: 8px 0 4px; font-weight: 600; break-after: avoid; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
tr, .blanks, article { break-inside: avoid; }
th, td { border: 1px solid #555; padding: 2px 4px; text-align: center; }
th { font-size: 11px; font-weight: 600; }
td { height: 29px; }
.key td { height: 22px; }
td svg { display: inline-block; vertical-align: top; }
td:has(svg + svg), td:nth-child(3):has(svg) { text-align: left; }
.blanks p { display: flex; gap: 6px; align-items: end; min-height: 29px; }
.blanks span { flex: none; }
.blanks b { flex: 1; }
.line { border-bottom: 1px dotted; }
.questions { display: flex; flex-wrap: wrap; column-gap: 16px; }
article { flex: 1 1 330px; margin-top: 7px; padding-top: 5px; border-top: 1px solid #999; }
article.wide { flex-basis: 100%; }
article .beside { align-items: center; margin: 2px 0; }
.choices { display: flex; flex-wrap: wrap; gap: 3px 16px; list-style: none; }
.choices li::before { content: ""; display: inline-block; width: 11px; height: 11px;
  margin-right: 4px; border: 1px solid; vertical-align: -2px; }
`;
