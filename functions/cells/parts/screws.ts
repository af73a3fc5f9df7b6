import type { RatedNut } from "../../../src/ballscrew/nut-life";
import type { BallReturn } from "../../../src/ballscrew/running";
import { BUILT_IN } from "../../../src/catalog/catalog";
import type { Part } from "../../../src/catalog/part";
import type { PartType } from "../../../src/catalog/parts-table";
import {
  leadOf,
  nominalDiameterOf,
  ratedNutOf,
  SCREW_TYPES,
  shaftOf,
  shaftOfThread,
  SLIDING_TYPES,
  threadOf,
  type NutThread,
} from "../../../src/catalog/screw-of";
import { shaftOfSize } from "../../../src/catalog/shaft-of-size";
import { numberIn } from "../../../src/catalog/table";
import type { TradeSize } from "../../../src/catalog/trade-size";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { Shaft } from "../../../src/shaft/section";
import {
  designatedDiameter,
  designatedLead,
  namesThread,
  namesThreadForm,
  parseThread,
} from "../../../src/thread/designation";
import type { Thread } from "../../../src/thread/thread";
import type { Millimetres } from "../../../src/units";
import { shown, type Value } from "../errors";
import { requireShortText } from "../limits";
import { positive, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { orPart, sizeIn } from "./parts";
import { readRating, statesBasis } from "./rating";

const readDiameter = positive(KINDS.diameter);

function refuseThread(value: Value): never {
  throw new InputError(message("reading.noThread", { value: shown(value) }));
}

/** The thread that a value designates. A value that names a thread form is never taken for anything else. */
function threadIn(value: Value): Thread | undefined {
  if (typeof value !== "string") return undefined;
  requireShortText(value);
  return parseThread(value) ?? (namesThreadForm(value) ? refuseThread(value) : undefined);
}

const HYPHENATED_FIGURES = /^[\d.]+-[\d.]+$/;

/** Outside the TR functions, "32x5" may be a ball screw, and "2.5-4" is the end of one nut's id. */
function isThread(value: Value): value is string {
  if (typeof value !== "string") return false;
  requireShortText(value);
  if (!namesThread(value)) return false;
  const parts = HYPHENATED_FIGURES.test(value) ? BUILT_IN.matches(value, SCREW_TYPES) : [];
  return !(parts.length === 1 && parts[0].id.endsWith(`-${value}`));
}

/** How a figure comes from each way to name a screw. */
interface ScrewFigure<T> {
  ofThread: (designation: string) => T | undefined;
  ofSize: (size: TradeSize, name: string) => T;
  ofPart: (part: Part) => T;
  types?: readonly PartType[];
}

/** Lets a thread, a size or a part stand in for what `read` reads. */
function orScrew<T>(read: Reader<T>, { ofThread, ofSize, ofPart, types = SCREW_TYPES }: ScrewFigure<T>): Reader<T> {
  const readPart = orPart(read, types, ofPart);
  return (value, notation) => {
    if (isThread(value)) return ofThread(value) ?? refuseThread(value);
    const size = sizeIn(value, types);
    return size ? ofSize(size, String(value)) : readPart(value, notation);
  };
}

const readThreadOfPart = orPart(refuseThread, SLIDING_TYPES, threadOf);
const readOtherPitchDiameter = orPart(readDiameter, SLIDING_TYPES, (part) => threadOf(part).pitchDiameter);

export const readThread: Reader<NutThread> = (value) => threadIn(value) ?? readThreadOfPart(value);

export const readPitchDiameter: Reader<Millimetres> = (value, notation) =>
  threadIn(value)?.pitchDiameter ?? readOtherPitchDiameter(value, notation);

export const readLead = orScrew(positive(KINDS.lead), {
  ofThread: designatedLead,
  ofSize: ({ lead }) => lead,
  ofPart: leadOf,
});

export const readNominalDiameter = orScrew(readDiameter, {
  ofThread: designatedDiameter,
  ofSize: ({ diameter }) => diameter,
  ofPart: nominalDiameterOf,
});

const readBar: Reader<Shaft> = (value, notation) => {
  const diameter = readDiameter(value, notation);
  return { rootDiameter: diameter, meanDiameter: diameter };
};

/** Where the maker prints no root, a ball nut's name still gives its size. */
function shaftOfPart(part: Part): Shaft {
  if (part.type !== "ball nut" || numberIn(part, "Root diameter")) return shaftOf(part);
  return shaftOfSize(part.id, { diameter: nominalDiameterOf(part), lead: leadOf(part), kind: "ball" });
}

export const readShaft = orScrew(readBar, {
  ofThread: (designation) => shaftOfThread(parseThread(designation) ?? refuseThread(designation)),
  // "HIWIN 25x10" fits several parts, and the error of `find` lists them.
  ofSize: (size, name) =>
    size.kind === "other" && BUILT_IN.has(name) ? shaftOf(BUILT_IN.find(name, SCREW_TYPES)) : shaftOfSize(name, size),
  ofPart: shaftOfPart,
});

const readRatingOrNut = orPart(readRating, ["ball nut"], ratedNutOf);

export const readRatedNut: Reader<RatedNut> = (value, notation) =>
  (statesBasis(value) ? readRating : readRatingOrNut)(value, notation);

export const readBallReturn = orScrew<BallReturn>((value, notation) => ({ diameter: readDiameter(value, notation) }), {
  ofThread: (designation) => {
    throw new InputError(message("reading.slidingThread", { value: shown(designation) }));
  },
  ofSize: ({ diameter }) => ({ diameter }),
  ofPart: (part) => ({ diameter: nominalDiameterOf(part), printedLimit: numberIn(part, "Max speed") }),
  types: ["ball nut", "ball screw"],
});
