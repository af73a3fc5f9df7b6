import type { Part } from "../catalog/part";
import { numberIn, type Column } from "../catalog/table";
import { message, present, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Millimetres, Newtons } from "../units";
import { LARGEST_BALL_SHARE, raceway } from "./raceway";
import { dynamicRating, MELT_FACTORS } from "./ratings";

/** Ours: more than remelted steel earns by ISO 3408, which only steel melted in a vacuum could exceed. */
const UNUSUALLY_HIGH = MELT_FACTORS.electroslag;

const COLUMNS: Column[] = [
  { name: "Ca by geometry", type: "number", unit: "N" },
  { name: "Ca over geometry", type: "number" },
];

export interface GeometryRating {
  rating: Newtons;
  /** The catalog's Ca over that */
  ratio: number;
  /** Where the maker prints no ball: the largest that fits between pitch circle and root */
  derivedBall?: Millimetres;
}

/** Ca by ISO 3408 with the defaults of BALLSCREW.DYNAMICRATING, the same for every maker, where the figures suffice. */
export function geometryRatingOf(part: Part): GeometryRating | undefined {
  const [printed, lead, turns, printedBall, circle, root, nominal] = [
    "Ca",
    "Lead",
    "Turns",
    "Ball diameter",
    "Pitch circle",
    "Root diameter",
    "Nominal diameter",
  ].map((column) => numberIn(part, column));
  if (part.type !== "ball nut" || !printed || !lead || !turns) return undefined;
  // The nominal diameter cannot stand in for the pitch circle: on a whirled screw it is the outside one.
  const ball = printedBall ?? (circle && root && Math.min(circle - root, lead));
  if (!ball || ball < 0 || ball > lead) return undefined;
  const pitchDiameter = circle ?? (root ? root + ball : nominal);
  if (!pitchDiameter || ball > LARGEST_BALL_SHARE * pitchDiameter) return undefined;
  const rating = dynamicRating(raceway(pitchDiameter, lead, ball, turns));
  return { rating, ratio: printed / rating, derivedBall: printedBall ? undefined : ball };
}

function highRatingNote(geometry?: GeometryRating): Text | Absent {
  if (!geometry || geometry.ratio <= UNUSUALLY_HIGH) return undefined;
  return message("geometryRating.high", { ratio: Number(geometry.ratio.toFixed(2)) });
}

function derivedBallNote({ derivedBall }: GeometryRating): Text | Absent {
  return derivedBall !== undefined && message("geometryRating.derivedBall", { ball: quantity(derivedBall, "mm") });
}

/** What a check or a selection says of a nut's Ca: that it is unusually high, or what strict rules made of it. */
export function ratingNotes(part: Part, isStrict: boolean): Text[] {
  const geometry = geometryRatingOf(part);
  if (!geometry) return isStrict ? [message("geometryRating.unknown")] : [];
  const { rating, ratio } = geometry;
  const note =
    isStrict && ratio > 1
      ? message("geometryRating.capped", { used: quantity(rating, "N"), printed: quantity(ratio * rating, "N") })
      : highRatingNote(geometry);
  return note ? present([note, derivedBallNote(geometry)]) : [];
}

/** A ball nut with the geometry's rating among its properties. Any other part stays as it is. */
export function withGeometry(part: Part): Part {
  const geometry = geometryRatingOf(part);
  if (!geometry) return part;
  return {
    ...part,
    columns: [...part.columns, ...COLUMNS],
    values: { ...part.values, "Ca by geometry": geometry.rating, "Ca over geometry": geometry.ratio },
    notes: [...part.notes, ...present([highRatingNote(geometry), derivedBallNote(geometry)])],
  };
}
