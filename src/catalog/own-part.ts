import { basisMatters, ratingFromInches } from "../ballscrew/rating-basis";
import { InputError } from "../errors";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { namesThreadForm } from "../thread/designation";
import { hasMotorFigures, requirePlausibleMotor } from "./own-motor";
import { completeRoot, completeSize, expandSize, sizeFromName } from "./own-size";
import type { OwnRow, Part } from "./part";
import { STANDARD_NAMES, standardColumn, type PartType, type StandardColumn } from "./parts-table";
import { SCREW_TYPES, SLIDING_TYPES } from "./screw-of";
import { numberIn, textIn, type Column, type Entry, type Row } from "./table";
import { settle, type Candidate } from "./unclear-heads";

export const RATING_BASIS = "Rating basis";

function typeOf(row: Row): PartType {
  const stated = textIn(row, "Type") as PartType | undefined;
  if (!stated && hasMotorFigures(row)) return "motor";
  const slides = namesThreadForm(textIn(row, "Size") ?? "") || row.values["Nut material"] || row.values["Bearing area"];
  return stated ?? (slides ? "trapezoidal nut" : "ball nut");
}

/** N for each mm² of the diameter squared. Real nuts carry several N, and a figure in kN gives less than this. */
const LEAST_RATING = 0.15;

function requirePlausibleRatings(row: Row): void {
  const least = LEAST_RATING * (numberIn(row, "Nominal diameter") ?? 0) ** 2;
  for (const column of ["Ca", "C0a"]) {
    const rating = numberIn(row, column) ?? Infinity;
    if (rating < least) throw new InputError(message("ownCatalog.kilonewtonsMeant", { column, rating }));
  }
}

/** Ca holds for a million revolutions in every calculation, so a rating for travel is converted here. */
function completeRating(row: OwnRow, inPounds: boolean): void {
  const [rating, lead, basis] = [numberIn(row, "Ca"), numberIn(row, "Lead"), textIn(row, RATING_BASIS)];
  if (rating === undefined) return;
  const withhold = (doubt: Text): void => {
    row.values.Ca = null;
    row.doubts.Ca = doubt;
    row.notes.push(doubt);
  };
  if (basis === "million inches") {
    if (lead === undefined) return withhold(message("ownCatalog.basisNeedsLead"));
    row.values.Ca = ratingFromInches(rating, lead);
    row.notes.push(message("ownCatalog.ratingConverted", { rating: quantity(rating, "N") }));
  } else if (!basis && inPounds && lead !== undefined && basisMatters(lead)) {
    withhold(message("ownCatalog.basisUnclear", { column: RATING_BASIS }));
  }
}

const DERIVED: StandardColumn[] = ["Part", "Type", "Size", "Nominal diameter", "Lead", "Root diameter"];

function completeScrew(row: OwnRow, type: PartType, { candidates, inPounds }: Clues): void {
  if (type === "ball nut") settle(row, candidates, ["Ca", "C0a", "Stiffness"]);
  expandSize(row, type);
  if (!SLIDING_TYPES.includes(type)) {
    settle(row, candidates, ["Nominal diameter", "Lead"]);
    sizeFromName(row);
    settle(row, candidates, ["Root diameter", "Ball diameter"]);
  }
  if (type.endsWith("nut")) settle(row, candidates, ["Nut diameter", "Nut length"]);
  completeSize(row, type);
  completeRoot(row);
  if (type === "ball nut") {
    requirePlausibleRatings(row);
    completeRating(row, inPounds);
  }
  if (SLIDING_TYPES.includes(type) && !row.values["Root diameter"]) row.notes.push(message("ownCatalog.standardRoot"));
}

/** What a row says beside the values of its columns. */
export interface Clues {
  candidates: Candidate[];
  /** Whether its Ca was written in lbf */
  inPounds: boolean;
}

/** Makes a part of a row of a user's own catalog, filling in what its other cells imply. */
export function completeRow({ Notes: notes, ...values }: Record<string, Entry>, columns: Column[], clues: Clues): Part {
  const row: OwnRow = { values, notes: notes ? [String(notes)] : [], doubts: {} };
  settle(row, clues.candidates, ["Rated torque", "Rated speed", "Peak torque", "Rotor inertia"]);
  const type = typeOf(row);
  if (SCREW_TYPES.includes(type)) completeScrew(row, type, clues);
  if (type === "motor") requirePlausibleMotor(row);
  const id = textIn(row, "Part") ?? textIn(row, "Order code") ?? textIn(row, "Size");
  if (!id) throw new InputError(message("ownCatalog.noName"));
  Object.assign(values, { Part: id, Type: type });
  const derived = STANDARD_NAMES.filter(
    (name) =>
      (DERIVED.includes(name) || name in values || name in row.doubts) &&
      !columns.some((column) => column.name === name),
  ).map(standardColumn);
  return { ...row, id, type, columns: [...derived, ...columns.filter(({ name }) => name !== "Notes")] };
}
