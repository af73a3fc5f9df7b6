import { InputError } from "../errors";
import { message } from "../messages/message";
import { term } from "../messages/write";
import { parseThread } from "../thread/designation";
import { MILLIMETRES_PER_INCH as INCH, type Millimetres } from "../units";
import { figure, quote } from "../wording";
import type { PartType } from "./parts-table";
import { SLIDING_TYPES } from "./screw-of";
import { numberIn, textIn, type Row } from "./table";
import { tradeSizeOf } from "./trade-size";
import { wordsOf } from "./words";

/** A printed diameter may be a little off the name of its size, as in PTS's Tr 22x24 with 21.5 mm. */
const SIZE_TOLERANCE = 0.03;
/** No ball screw is thinner in mm, and none thicker in inches. Between the two, a bare diameter can be either. */
const [THINNEST, THICKEST_IN_INCHES] = [1.6, 6];
/** N for each mm² of the diameter squared. Real ratings stay below 300, and a diameter in inches gives thousands. */
const MOST_RATING = 1000;

function cannotBeMillimetres(diameter: number, row: Row): boolean {
  const rating = numberIn(row, "Ca") ?? numberIn(row, "C0a") ?? 0;
  return diameter < THINNEST || (diameter <= THICKEST_IN_INCHES && rating > MOST_RATING * diameter ** 2);
}

/** "5/8" and "1-1/2" as decimals. */
function withoutFractions(size: string): string {
  return size.replace(/(?:(\d+)[ -])?(\d+)\/(\d+)/g, (_, whole = 0, above, below) =>
    String(Number(whole) + above / below),
  );
}

const INCH_MARK = /["″”]|(?<!\p{L})(?:in|inch|zoll)(?!\p{L})|(?<=\d)in|\d\/\d/iu;

function ballScrewSize(size: string, row: Row): number[] {
  const plain = withoutFractions(size)
    .replace(/ ?(?:["″”]|inch|in|mm)\.?/gi, "")
    .replace(/(?<!\d)\.(?=\d)/g, "0.");
  const crossed = wordsOf(plain).find((word) => /\dx\d/.test(word));
  if (!crossed) {
    // "16-5" is HIWIN's R16-5 without its hand.
    const named = tradeSizeOf(size) ?? tradeSizeOf(`R${size}`);
    return named ? [named.diameter, named.lead] : [];
  }
  const figures = crossed.split("x").map(Number);
  const [diameter] = figures;
  const inInches =
    diameter <= THICKEST_IN_INCHES &&
    !/mm/i.test(size) &&
    (INCH_MARK.test(size) || /\.\d{3}x/.test(crossed) || cannotBeMillimetres(diameter, row));
  if (inInches) return figures.map((inches) => inches * INCH);
  return INCH_MARK.test(size) ? [] : figures;
}

function readSize(size: string, type: PartType, row: Row): [diameter: Millimetres, lead: Millimetres] {
  const slides = SLIDING_TYPES.includes(type);
  const thread = slides ? parseThread(size) : undefined;
  if (thread) return [thread.diameter, thread.lead];
  const [diameter, lead] = slides ? [] : ballScrewSize(size, row);
  if (diameter > 0 && lead > 0) return [diameter, lead];
  throw new InputError(message("ownCatalog.unreadableSize", { size: quote(size) }));
}

/** A column Starts changes the lead of an Acme size. A metric size holds its lead, so there it must agree. */
function withStarts(size: string, row: Row): string {
  const starts = Number(row.values.Starts);
  const thread = starts > 1 ? parseThread(size) : undefined;
  if (!thread || thread.starts === starts) return size;
  if (thread.form === "acme" && thread.starts === 1) return `${size} ${starts} start`;
  throw new InputError(message("ownCatalog.startsDisagree", { starts, size }));
}

/** A name such as SFU1605 gives what the columns lack. */
export function sizeFromName(row: Row): void {
  const named = row.values.Lead ? undefined : tradeSizeOf(textIn(row, "Part") ?? "");
  if (!named?.series || (numberIn(row, "Nominal diameter") ?? named.diameter) !== named.diameter) return;
  Object.assign(row.values, { "Nominal diameter": named.diameter, Lead: named.lead });
  row.notes.push(message("ownCatalog.sizeFromName"));
}

/** Takes diameter and lead from the Size. Where the row states them too, they must agree. */
export function expandSize(row: Row, type: PartType): void {
  const written = textIn(row, "Size");
  if (!written) return;
  const size = SLIDING_TYPES.includes(type) ? withStarts(written, row) : written;
  row.values.Size = size;
  readSize(size, type, row).forEach((fromSize, index) => {
    const column = index === 0 ? "Nominal diameter" : "Lead";
    const stated = numberIn(row, column) ?? fromSize;
    if (Math.abs(stated / fromSize - 1) > SIZE_TOLERANCE)
      throw new InputError(message("ownCatalog.sizeDisagrees", { column: term(column), stated, size }));
    row.values[column] = stated;
  });
}

/** Makes a missing Size of diameter and lead. They do not tell a trapezoidal thread's pitch. */
export function completeSize(row: Row, type: PartType): void {
  const [diameter, lead] = [numberIn(row, "Nominal diameter"), numberIn(row, "Lead")];
  if (!diameter || row.values.Size || SLIDING_TYPES.includes(type)) return;
  if (cannotBeMillimetres(diameter, row)) throw notMillimetres("Nominal diameter", diameter);
  if (!lead) return;
  if (lead < LEAST_LEAD * diameter) throw notMillimetres("Lead", lead);
  row.values.Size = `${figure(diameter)}x${figure(lead)}`;
}

/** Shares of the nominal diameter. Real screws lie above them, and a figure in inches lies below. */
const [LEAST_LEAD, LEAST_ROOT, LEAST_BALL] = [0.025, 0.1, 0.015];

function notMillimetres(column: string, value: number): InputError {
  return new InputError(message("ownCatalog.inchesMeant", { column: term(column), value }));
}

export function completeRoot(row: Row): void {
  const [nominal, ball, root] = ["Nominal diameter", "Ball diameter", "Root diameter"].map((name) =>
    numberIn(row, name),
  );
  if (nominal === undefined) return;
  if (root !== undefined && root >= nominal) {
    throw new InputError(message("ownCatalog.rootTooLarge", { root, nominal }));
  }
  if (root !== undefined && root < LEAST_ROOT * nominal) throw notMillimetres("Root diameter", root);
  if (root !== undefined || ball === undefined) return;
  if (ball < LEAST_BALL * nominal) throw notMillimetres("Ball diameter", ball);
  const outer = Math.min(numberIn(row, "Outer diameter") ?? nominal, nominal);
  if (ball >= outer) throw new InputError(message("ownCatalog.ballTooLarge", { ball }));
  row.values["Root diameter"] = outer - ball;
  row.notes.push(message("ownCatalog.rootFromBall"));
}
