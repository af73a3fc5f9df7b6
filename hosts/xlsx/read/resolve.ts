import { isRange, parseA1Ref, parseStructRef, tokenize, tokenTypes, type Token } from "@borgar/fx/xlsx";
import { ALL_IMPLEMENTED_FUNCTIONS_SET } from "@univerjs/engine-formula";
import { plainFormula } from "../../../files/formula-names";
import { customFunctions } from "../../../functions";
import { overlap, sameName, type Area, type Contents, type DefinedName, type Place } from "./contents";
import { areaInTable, areaOfRange, GRID, referenceTo, shifted } from "./references";

export interface Resolved {
  /** With names and structured references written out, so that the engine reads just the cells in `precedents`. */
  expanded: string;
  precedents: Area[];
  /** The precedents that it names, without those that it might reach as it runs */
  ranges: Area[];
  /** The ranges whose values it reads, without those that only give it a place, as in ROW(A1) or OFFSET(A1,1,0) */
  reads: Area[];
  /** Those of our functions that it calls */
  calls: string[];
  /** Those of Excel's own that it calls */
  natives: string[];
  /** Why the engine cannot evaluate it */
  obstacle?: string;
}

const STORAGE_PREFIX = /^(?:_xl(?:fn|ws|pm|eta)\.)+/i;
const NATIVE = new Set([...[...ALL_IMPLEMENTED_FUNCTIONS_SET].map(String), "ANCHORARRAY", "SINGLE", "LET", "LAMBDA"]);
/** Their results come from the clock, chance, the machine or the network. */
const UNREPEATABLE = /^(NOW|TODAY|RAND|RANDBETWEEN|RANDARRAY|CELL|INFO|RTD|WEBSERVICE|IMAGE|GETPIVOTDATA|CUBE.*)$/;
/** Excel sees no circle where the first argument of these includes the formula's own cell. */
const TAKES_A_PLACE = /^(ROWS?|COLUMNS?|OFFSET|INDEX|AREAS|ISREF|ISFORMULA|FORMULATEXT|SHEET)\($/i;
const EXTERNAL = "It links to another workbook.";
/** Names that use each other twice double in length at each step. */
const LONGEST = 100_000;

/** A stored formula as its user typed it. */
export function typedFormula(stored: string): string {
  return tokenize(plainFormula(stored))
    .map(({ type, value }) => (type === tokenTypes.STRING ? value : value.replace(STORAGE_PREFIX, "")))
    .join("");
}

/** The name that a formula on `sheet` means: that sheet's own comes before the workbook's. */
function findName({ names }: Contents, wanted: string, sheet: string): DefinedName | undefined {
  const matches = names.filter(({ name }) => sameName(name, wanted));
  return matches.find((match) => match.sheet && sameName(match.sheet, sheet)) ?? matches.find((match) => !match.sheet);
}

/** Finds what a stored formula at `from` reads and calls. */
export function resolveFormula(stored: string, from: Place, contents: Contents): Resolved {
  const found: Resolved = { expanded: "", precedents: [], ranges: [], reads: [], calls: [], natives: [] };
  const places = new Set<Area>();
  const within: DefinedName[] = [];
  const reach = { spans: false, sheet: false, workbook: false };

  const refuse = (reason: string): string => {
    found.obstacle ??= reason;
    return "#N/A";
  };

  const expand = (formula: string): string => {
    let text = "";
    let [last, beforeLast] = ["", ""];
    for (const token of tokenize(plainFormula(formula))) {
      const known = found.precedents.length;
      text += expandToken(token);
      if (found.precedents.length > known && TAKES_A_PLACE.test(beforeLast.replace(STORAGE_PREFIX, "") + last)) {
        for (const area of found.precedents.slice(known)) places.add(area);
      }
      if (token.value.trim()) [last, beforeLast] = [token.value, last];
    }
    return text.length > LONGEST ? refuse("Its names nest too deeply.") : text;
  };

  const expandToken = (token: Token): string => {
    const { type, value } = token;
    if (found.obstacle) return value;
    if (type === tokenTypes.FUNCTION) return expandCall(value);
    if (type === tokenTypes.REF_STRUCT) return expandTable(value);
    if (type === tokenTypes.REF_NAMED || isRange(token)) return expandReference(value);
    // What is left of Sheet1!#REF! after its cells were deleted
    if (type === tokenTypes.CONTEXT || type === tokenTypes.CONTEXT_QUOTE || value === "!") return "";
    if (type === tokenTypes.UNKNOWN || value === "@") return refuse("The engine cannot read this formula.");
    if (value === ":") reach.spans = true;
    return type === tokenTypes.NEWLINE ? " " : value;
  };

  const expandName = (name: DefinedName): string => {
    if (within.includes(name)) return refuse(`The name ${name.name} refers to itself.`);
    within.push(name);
    const text = expand(shifted(name.formula.replace(/^=/, ""), from.row, from.column));
    within.pop();
    return text;
  };

  const expandCall = (written: string): string => {
    const name = written.replace(STORAGE_PREFIX, "").toUpperCase();
    if (/^_xlpm\./i.test(written)) return written.replace(STORAGE_PREFIX, "");
    if (Object.hasOwn(customFunctions, name)) found.calls.push(name);
    else if (UNREPEATABLE.test(name)) refuse(`The result of ${name} does not follow from the workbook alone.`);
    else if (!NATIVE.has(name)) {
      const lambda = findName(contents, written, from.sheet);
      if (lambda) return expandName(lambda);
      refuse(`The engine does not have the function ${name.replace(/^_XL(UDF_+|L\.)/, "")}.`);
    } else found.natives.push(name);
    reach.sheet ||= name === "OFFSET";
    reach.workbook ||= name === "INDIRECT";
    return name;
  };

  const expandReference = (written: string): string => {
    // A function that is passed by its name, as in BYROW(A1:B2,SUM)
    if (/^_xleta\./i.test(written)) found.natives.push(written.replace(STORAGE_PREFIX, "").toUpperCase());
    if (STORAGE_PREFIX.test(written)) return written.replace(STORAGE_PREFIX, "");
    const reference = parseA1Ref(written);
    if (!reference) return refuse(`The engine cannot read ${written}.`);
    // [0] is the workbook itself.
    if (reference.workbookName && reference.workbookName !== "0") return refuse(EXTERNAL);
    const sheet = contents.sheets.find(({ name }) => sameName(name, reference.sheetName || from.sheet))?.name;
    if (!sheet) return refuse(`The engine cannot read ${written}, which is not on one sheet of this workbook.`);
    if ("range" in reference) {
      found.precedents.push(areaOfRange(sheet, reference.range));
      return written;
    }
    const name = findName(contents, reference.name, sheet);
    if (name) {
      const text = expandName(name);
      return tokenize(text).length === 1 ? text : `(${text})`;
    }
    const isTable = contents.tables.some((table) => sameName(table.name, reference.name));
    return isTable ? expandTable(`${reference.name}[#Data]`) : written;
  };

  const expandTable = (written: string): string => {
    const reference = parseStructRef(written);
    if (reference?.workbookName) return refuse(EXTERNAL);
    const table = contents.tables.find((one) =>
      reference?.table ? sameName(one.name, reference.table) : overlap(one, { ...from, rows: 1, columns: 1 }),
    );
    const area = reference && table && areaInTable(table, reference, from);
    if (!area) return refuse(`No table has the cells ${written}.`);
    found.precedents.push(area);
    return referenceTo(area);
  };

  found.expanded = expand(stored);
  found.ranges = [...found.precedents];
  found.reads = found.ranges.filter((area) => !places.has(area));
  // These stretch their last range to the size of their first.
  if (found.natives.some((name) => name === "SUMIF" || name === "AVERAGEIF")) {
    const [rows, columns] = (["rows", "columns"] as const).map((side) =>
      Math.max(...found.ranges.map((one) => one[side])),
    );
    found.precedents.push(...found.ranges.map((area) => ({ ...area, rows, columns })));
  }
  // Which cells these read is known only while they run, so they count as reading all that they could.
  const sheets = reach.workbook ? contents.sheets.map(({ name }) => name) : found.precedents.map(({ sheet }) => sheet);
  for (const sheet of new Set(sheets)) {
    if (reach.workbook || reach.sheet) found.precedents.push({ sheet, row: 0, column: 0, ...GRID });
    else if (reach.spans) found.precedents.push(around(found.precedents.filter((area) => area.sheet === sheet)));
  }
  // Text is not expanded, and the engine knows no names.
  if (reach.workbook && contents.names.length + contents.tables.length > 0) {
    refuse("The engine cannot follow INDIRECT in a workbook with names or tables.");
  }
  return found;
}

function around(areas: Area[]): Area {
  const [row, column] = [Math.min(...areas.map((area) => area.row)), Math.min(...areas.map((area) => area.column))];
  const rows = Math.max(...areas.map((area) => area.row + area.rows)) - row;
  const columns = Math.max(...areas.map((area) => area.column + area.columns)) - column;
  return { sheet: areas[0].sheet, row, column, rows, columns };
}
