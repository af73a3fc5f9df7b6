import { distance } from "fastest-levenshtein";
import { rankOf } from "../../../src/catalog/column-names";
import { TORQUE_AT } from "../../../src/catalog/own-motor";
import { RATING_BASIS } from "../../../src/catalog/own-part";
import { STANDARD_COLUMNS, standardColumn, type StandardColumn } from "../../../src/catalog/parts-table";
import type { Column, Entry } from "../../../src/catalog/table";
import { meaningsOf, type Meaning } from "../../../src/catalog/unclear-heads";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { withoutNoise } from "../../../src/rounding";
import { fold, quote } from "../../../src/wording";
import { readHand, readMaterial, readNutType, readPartType, readScrewMaterial } from "../design/choices";
import { located, shown, type Value } from "../errors";
import { readingsOf } from "../quantities/heading";
import { readQuantity, share, unitFactor, type Reader } from "../quantities/quantity";
import { isUnit, kindOfUnit, KINDS, sizeOf, type Kind } from "../quantities/units";
import { printedNames, type Head } from "./catalog-heads";
import { curveHead, speedOfHead } from "./curve-heads";
import { limitColumn } from "./limit-columns";
import { readText } from "./parts";
import { readRatingBasis } from "./rating";
import { windingColumn } from "./winding-columns";

export interface UserColumn extends Column {
  head: Head;
  read: Reader<Entry>;
  /** The unit of its bare figures, where the table states one */
  writtenUnit?: string;
  /** What else its head may mean */
  readings: { meaning: Meaning; read: Reader<number>; writtenUnit?: string }[];
}

const CHOICES: Partial<Record<StandardColumn, Reader<string>>> = {
  Type: (value) => readPartType(/stepp(?:er|ing)|schrittmotor|servo/i.test(String(value)) ? "motor" : value),
  Hand: readHand,
  "Nut type": readNutType,
  "Nut material": readMaterial,
  Material: readScrewMaterial,
};

const KIND_OF: Partial<Record<StandardColumn, Kind>> = {
  Mass: KINDS.mass,
  Lead: KINDS.lead,
  "Nominal diameter": KINDS.diameter,
  "Outer diameter": KINDS.diameter,
  "Root diameter": KINDS.diameter,
  "Ball diameter": KINDS.ballDiameter,
  Turns: KINDS.factor,
  Class: KINDS.factor,
  "Step angle": KINDS.angle,
  "Steps per turn": KINDS.factor,
};

const kindOf = (name: StandardColumn): Kind => KIND_OF[name] ?? kindOfUnit(STANDARD_COLUMNS[name]) ?? KINDS.factor;

/** The unit of a column's bare figures: its own, or else that of a head that spans it or of a remark on the table. */
function unitOf({ units, groupUnit }: Head, name: StandardColumn, remarked: string[]): string | undefined {
  // The "rev" of "Steps/rev" is part of the name.
  if (name === "Steps per turn") return undefined;
  const kind = kindOf(name);
  // A power of ten may stand in the head and its unit below.
  if (units.length > 1 && sizeOf(units.join(" "), kind)) return units.join(" ");
  const fits = (unit?: string): unit is string => unit !== undefined && sizeOf(unit, kind) !== undefined;
  const stated =
    units.length > 0 ? units : fits(groupUnit) ? [groupUnit] : name === "Mass" ? [] : remarked.filter(fits);
  const other = stated.find((unit) => unitFactor(unit, kind) !== unitFactor(stated[0], kind));
  if (other) throw new InputError(message("catalogRange.twoUnits", { name, first: stated[0], second: other }));
  return stated[0];
}

/** "IT7" or "C7" for a class, and turns times circuits such as "2.5x2". */
function bareFigure(name: StandardColumn, value: Value): Value {
  if (name === "Class") return String(value).replace(/^(?:IT|Ct|[CPT]) ?/i, "");
  const product =
    name === "Turns" && /^(\d+(?:\.\d+)?) ?[x×*] ?(\d+(?:\.\d+)?)$/i.exec(String(value).replace(/,/g, "."));
  return product ? Number(product[1]) * Number(product[2]) : value;
}

function figureReader(name: StandardColumn, unit: string | undefined): Reader<number> {
  const kind = kindOf(name);
  // A unit that does not fit is the head's fault, so it is refused before any cell is read.
  if (unit) unitFactor(unit, kind);
  return (value, notation) => {
    const number = readQuantity(bareFigure(name, value), kind, notation, unit);
    if (number > 0 || name === "Class") return number;
    throw new InputError(message("catalogRange.notPositive", { value: shown(value) }));
  };
}

function otherReadings(head: Head, remarked: string[]): UserColumn["readings"] {
  return meaningsOf(head.name).flatMap((meaning) => {
    // "C [mm]" is a width and no rating.
    if (head.units.length > 0 && !sizeOf(head.units.join(" "), kindOf(meaning.column))) return [];
    const writtenUnit = unitOf(head, meaning.column, remarked);
    return { meaning, read: figureReader(meaning.column, writtenUnit), writtenUnit };
  });
}

const NO_MISSPELLINGS = ["Bolt diameter", "Rated feed"].map(fold);

/** A calculation would do without a misspelt column, and fall back on a default that may be less cautious. */
function refuseMisspelling(name: string): void {
  if (printedNames().has(name) || NO_MISSPELLINGS.includes(fold(name))) return;
  const meant = [...Object.keys(STANDARD_COLUMNS), RATING_BASIS].find(
    (standard) => standard.length > 4 && distance(fold(standard), fold(name)) <= (standard.length > 7 ? 2 : 1),
  );
  if (meant) throw new InputError(message("catalogRange.misspelt", { name: quote(name), meant }));
}

/** Columns beside the standard ones that calculations read. As mere text they would be passed over. */
const PERCENT_COLUMNS = ["Duty limit", "Stiffness preload"];
const BASIS_NAMES = [RATING_BASIS, "load rating basis", "life basis", "rated for", "Tragzahlbasis"].map(fold);

/** 25, "25 %", or the 0.25 of a cell formatted as per cent. */
const readPercent: Reader<number> = (value, notation) => withoutNoise(100 * share()(value, notation));

const TIME_CONSTANT_NAMES = ["Thermal time constant", "Thermische Zeitkonstante", "thermal constant", "tth", "τth"].map(
  fold,
);
/** Minutes. A larger figure without a unit is likely seconds, and read as minutes it would pass an overload. */
const LONGEST_BARE_TIME_CONSTANT = 120;

function minutesReader(unit?: string): Reader<number> {
  return (value, notation) => {
    const minutes = withoutNoise(readQuantity(value, KINDS.time, notation, unit ?? "min") / 60);
    if (minutes <= 0) throw new InputError(message("catalogRange.notPositive", { value: shown(value) }));
    if (!unit && minutes > LONGEST_BARE_TIME_CONSTANT && !/[a-z]/i.test(String(value)))
      throw new InputError(message("timeConstantColumn.needsUnit", { value: shown(value) }));
    return minutes;
  };
}

const readAsItIs: Reader<Entry> = (value) => (typeof value === "boolean" ? String(value) : value);

function readColumn(head: Head, remarked: string[]): UserColumn {
  const { name, standard, units } = head;
  const column = { head, readings: otherReadings(head, remarked) };
  if (standard === "Size" && units.length > 0 && sizeOf(units[0], KINDS.length) === sizeOf("in", KINDS.length))
    return { ...column, ...standardColumn(standard), read: (value) => readText(value).replace(/x.*\d$/i, "$& in") };
  if (standard && STANDARD_COLUMNS[standard] === "text")
    return { ...column, ...standardColumn(standard), read: CHOICES[standard] ?? readText };
  if (standard) {
    const writtenUnit = unitOf(head, standard, remarked);
    return { ...column, ...standardColumn(standard), read: figureReader(standard, writtenUnit), writtenUnit };
  }
  const onCurve = curveHead(name);
  if (onCurve) {
    const read = figureReader("Peak torque", unitOf(head, "Peak torque", remarked));
    return { ...column, name: TORQUE_AT + speedOfHead(onCurve), unit: "N·m", type: "number", read };
  }
  if (BASIS_NAMES.includes(fold(name))) return { ...column, name: RATING_BASIS, type: "text", read: readRatingBasis };
  const percent = PERCENT_COLUMNS.find((one) => readingsOf(name).some((reading) => fold(reading.name) === fold(one)));
  if (percent) return { ...column, name: percent, unit: units[0] ?? "%", type: "number", read: readPercent };
  if (readingsOf(name).some((reading) => TIME_CONSTANT_NAMES.includes(fold(reading.name))))
    return { ...column, name: "Thermal time constant", unit: "min", type: "number", read: minutesReader(units[0]) };
  const known = windingColumn(head) ?? limitColumn(head, remarked);
  if (known) return { ...column, ...known };
  refuseMisspelling(name);
  return { ...column, name, unit: units.find(isUnit) ?? units[0], type: "text", read: readAsItIs };
}

const PART_KIND = /nut|scre?w|mutter|spindel|motor|bearing|jack|trap|acme|ball|cover|^support$|flange$|double|driven/i;

/** Sellers' Type is the part's name or style, and a nut's Material is not that of its screw. */
function byContents(head: Head, heads: Head[], cells: string[]): Head {
  const has = (column: StandardColumn): boolean => heads.some(({ standard }) => standard === column);
  const isType = head.standard === "Type" || /^(?:typ|motor|nut|mutter)$/i.test(head.name);
  if (isType && !has("Part") && cells.some((cell) => /\d/.test(cell))) return { ...head, standard: "Part" };
  if (head.standard === "Type" && cells.length > 0 && !cells.some((cell) => PART_KIND.test(cell)))
    return { ...head, name: "Style", standard: undefined };
  // A support lists the screws that it is made for, and has no diameter of its own.
  const ofSupport = ["Side", "Bore"].every((column) => heads.some(({ name }) => name === column));
  if (ofSupport && head.name === "Screw diameter") return { ...head, standard: undefined };
  const ofNut = /^(?:material|werkstoff)$/i.test(head.name) && !has("Type") && !has("Nut material");
  if (
    ofNut &&
    cells.some((cell) => /bronze|brass|messing|rotguss|cu ?[sz]n|rg ?7|plastic|kunststoff|pom|nylon/i.test(cell))
  )
    return { ...head, standard: "Nut material" };
  return head;
}

/** Model beside Part is one more text. Two figures for one thing are an error. */
function yieldsTo(other: Head, head: Head): boolean {
  const { standard, name } = head;
  if (!standard || other.standard !== standard || STANDARD_COLUMNS[standard] !== "text") return false;
  return rankOf(other.name, standard) < rankOf(name, standard);
}

/** `remarked` holds the units that a title or a footnote gives for the whole table. */
export function readColumns(found: Head[], body: Value[][], remarked: string[]): UserColumn[] {
  const textsUnder = ({ index }: Head): string[] => body.flatMap((row) => (row[index] ? String(row[index]) : []));
  const heads = found.map((head) => byContents(head, found, textsUnder(head)));
  const columns: UserColumn[] = [];
  for (const head of heads) {
    try {
      const yields = heads.some((other) => yieldsTo(other, head));
      const column = readColumn(yields ? { ...head, standard: undefined } : head, remarked);
      if (columns.some(({ name }) => name === column.name)) {
        if (column.read !== readAsItIs && !windingColumn(head))
          throw new InputError(message("catalogRange.columnTwice", { name: column.name }));
        column.name += ` (column ${head.index + 1})`;
      }
      columns.push(column);
    } catch (error) {
      throw located(error, message("catalogRange.column", { column: head.index + 1 }));
    }
  }
  return columns;
}
