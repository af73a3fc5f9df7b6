import { strToU8, zipSync } from "fflate";

const relation = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;

/** A workbook with a hidden sheet "Old" before "Data". Styles 1 to 4: a time, a date, a unit, elapsed seconds. */
export function workbookBytes(sheetData: string, level: 0 | 6 = 6) {
  const sheet = (rows) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  const parts = {
    "_rels/.rels": `<Relationships>${relation("a", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml":
      '<x:workbook><x:sheets><x:sheet name="Old" state="hidden" r:id="a"/><x:sheet name="Data" r:id="b"/></x:sheets></x:workbook>',
    "xl/_rels/workbook.xml.rels": `<Relationships>${[
      relation("a", "worksheet", "/xl/old.xml"),
      relation("b", "worksheet", "data.xml"),
      relation("c", "sharedStrings", "strings.xml"),
      relation("d", "styles", "styles.xml"),
    ].join("")}</Relationships>`,
    "xl/strings.xml": "<sst><si><r><t>Kraft </t></r><r><t>&lt;F&gt;</t></r><rPh><t>guide</t></rPh></si></sst>",
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0 &quot;mm/s&quot;"/><numFmt numFmtId="165" formatCode="[s].000"/></numFmts>' +
      `<cellXfs>${[0, 21, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    "xl/old.xml": sheet("<row><c><v>42</v></c></row>"),
    "xl/data.xml": sheet(sheetData),
  };
  const files = Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
  return Buffer.from(zipSync(files, { level }));
}
