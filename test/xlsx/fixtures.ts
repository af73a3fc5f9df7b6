import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument";

export function worksheet(rows, { before = "", after = "" } = {}) {
  return `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONS}">${before}<sheetData>${rows}</sheetData>${after}</worksheet>`;
}

/** A .rels part from pairs of kind and target. Ids count from rId1. */
export function relations(pairs) {
  const list = pairs.map(
    ([kind, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`;
}

/**
 * An xlsx file from the XML of its sheets, by name. Their ids are 11, 12, …, unlike their positions.
 * `linked` has the content of styles, sharedStrings or calcChain; `parts` has any other part by its path.
 */
export function workbookOf(sheets, { linked = {}, parts = {}, types = {} } = {}) {
  const own = [
    ...Object.values(sheets).map((xml, index) => ["worksheet", `worksheets/sheet${index + 1}.xml`, xml]),
    ...Object.entries(linked).map(([kind, content]) => {
      const root = { styles: "styleSheet", sharedStrings: "sst" }[kind] ?? kind;
      return [kind, `${kind}.xml`, `<${root} xmlns="${MAIN}">${content}</${root}>`];
    }),
  ];
  const overrides = [
    ["xl/workbook.xml", "spreadsheetml.sheet.main"],
    ...own.map(([kind, path]) => [`xl/${path}`, `spreadsheetml.${kind}`]),
    ...Object.entries(types),
  ].map(([path, type]) => `<Override PartName="/${path}" ContentType="${TYPE}.${type}+xml"/>`);
  const list = Object.keys(sheets).map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 11}" r:id="rId${index + 1}"/>`,
  );
  const files = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${list.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(own),
    ...Object.fromEntries(own.map(([, path, xml]) => [`xl/${path}`, xml])),
    ...parts,
  };
  // Not the patcher's level, so that a part packed anew differs from one that is copied.
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}

export function partsOf(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
}

/** Sheet "Design": a load in B1 and its double in B2, with styles, a conditional format, validation and a chart. */
export function decoratedWorkbook() {
  const drawing = `${SCHEMAS}/drawingml/2006`;
  const corner = (name, column, row) =>
    `<${name}><col>${column}</col><colOff>0</colOff><row>${row}</row><rowOff>0</rowOff></${name}>`;
  const rows = `<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="1"><v>100</v></c></row><row r="2"><c r="A2" t="s"><v>1</v></c><c r="B2"><f>B1*2</f><v>200</v></c></row>`;
  const after = `<conditionalFormatting sqref="B2"><cfRule type="cellIs" dxfId="0" priority="1" operator="greaterThan"><formula>500</formula></cfRule></conditionalFormatting><dataValidations count="1"><dataValidation type="decimal" operator="greaterThan" sqref="B1"><formula1>0</formula1></dataValidation></dataValidations><drawing r:id="rId1"/>`;
  return workbookOf(
    { Design: worksheet(rows, { after }), Notes: worksheet(`<row r="1"><c r="A1"><v>1</v></c></row>`) },
    {
      linked: {
        sharedStrings: "<si><t>Load</t></si><si><t>Double</t></si>",
        calcChain: `<c r="B2" i="11"/>`,
        styles: `<fonts><font><sz val="11"/></font><font><b/><sz val="11"/></font></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf fontId="0"/><xf numFmtId="2" fontId="1" applyFont="1" applyNumberFormat="1"/></cellXfs><dxfs><dxf><font><color rgb="FFC00000"/></font></dxf></dxfs>`,
      },
      types: { "xl/drawings/drawing1.xml": "drawing", "xl/charts/chart1.xml": "drawingml.chart" },
      parts: {
        "xl/worksheets/_rels/sheet1.xml.rels": relations([["drawing", "../drawings/drawing1.xml"]]),
        "xl/drawings/_rels/drawing1.xml.rels": relations([["chart", "../charts/chart1.xml"]]),
        "xl/drawings/drawing1.xml": `<wsDr xmlns="${drawing}/spreadsheetDrawing" xmlns:a="${drawing}/main"><twoCellAnchor>${corner("from", 0, 5)}${corner("to", 5, 18)}<graphicFrame><nvGraphicFramePr><cNvPr id="2" name="Loads"/><cNvGraphicFramePr/></nvGraphicFramePr><xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm><a:graphic><a:graphicData uri="${drawing}/chart"><c:chart xmlns:c="${drawing}/chart" xmlns:r="${RELATIONS}" r:id="rId1"/></a:graphicData></a:graphic></graphicFrame><clientData/></twoCellAnchor></wsDr>`,
        "xl/charts/chart1.xml": `<chartSpace xmlns="${drawing}/chart"><chart><plotArea><pieChart><varyColors val="1"/><ser><idx val="0"/><order val="0"/><dLbls><showVal val="1"/></dLbls><val><numRef><f>Design!$B$1:$B$2</f></numRef></val></ser></pieChart></plotArea></chart></chartSpace>`,
      },
    },
  );
}
