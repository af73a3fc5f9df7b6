import type { RatedNut } from "../../src/ballscrew/nut-life";
import type { BallReturn } from "../../src/ballscrew/running";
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
} from "../../src/catalog/screw-of";
import { numberIn } from "../../src/catalog/table";
import { InputError } from "../../src/errors";
import type { Shaft } from "../../src/shaft/section";
import { namesThreadForm, parseThread } from "../../src/thread/designation";
import type { Thread } from "../../src/thread/thread";
import type { Millimetres } from "../../src/units";
import { shown, type Value } from "./errors";
import { requireShortText } from "./limits";
import { orPart } from "./parts";
import { positive, type Reader } from "./quantity";
import { KINDS } from "./units";

const readLength = positive(KINDS.length);
const readRating = positive(KINDS.force);

function refuseThread(value: Value): never {
  throw new InputError(
    `${shown(value)} is no thread. Write it as "Tr24x5", "Tr 20x8 P4" or "1/2-10 ACME", or name a part.`,
  );
}

/** The thread that a value designates. A value that names a thread form is never taken for anything else. */
export function threadIn(value: Value): Thread | undefined {
  if (typeof value !== "string") return undefined;
  requireShortText(value);
  const isFastener = /^M ?\d/i.test(value);
  return parseThread(value) ?? (namesThreadForm(value) || isFastener ? refuseThread(value) : undefined);
}

/** A bare size such as "32x5" may be a ball screw, so outside the TR functions a thread must name its form. */
function orThread<T>(read: Reader<T>, fromThread: (thread: Thread) => T): Reader<T> {
  return (value, notation) => {
    const thread = typeof value === "string" && namesThreadForm(value) ? threadIn(value) : undefined;
    return thread ? fromThread(thread) : read(value, notation);
  };
}

const readThreadOfPart = orPart(refuseThread, SLIDING_TYPES, threadOf);
const readOtherPitchDiameter = orPart(readLength, SLIDING_TYPES, (part) => threadOf(part).pitchDiameter);

export const readThread: Reader<NutThread> = (value) => threadIn(value) ?? readThreadOfPart(value);

export const readPitchDiameter: Reader<Millimetres> = (value, notation) =>
  threadIn(value)?.pitchDiameter ?? readOtherPitchDiameter(value, notation);

export const readLead = orThread(orPart(readLength, SCREW_TYPES, leadOf), ({ lead }) => lead);

export const readNominalDiameter = orThread(
  orPart(readLength, SCREW_TYPES, nominalDiameterOf),
  ({ diameter }) => diameter,
);

const readBar: Reader<Shaft> = (value, notation) => {
  const diameter = readLength(value, notation);
  return { rootDiameter: diameter, meanDiameter: diameter };
};

export const readShaft = orThread(orPart(readBar, SCREW_TYPES, shaftOf), shaftOfThread);

export const readRatedNut = orPart<RatedNut>(
  (value, notation) => ({ rating: readRating(value, notation) }),
  ["ball nut"],
  ratedNutOf,
);

export const readBallReturn = orPart<BallReturn>(
  (value, notation) => ({ diameter: readLength(value, notation) }),
  ["ball nut", "ball screw"],
  (part) => ({ diameter: nominalDiameterOf(part), printedLimit: numberIn(part, "Max speed") }),
);
