import type { RatedNut } from "../../src/ballscrew/nut-life";
import { InputError } from "../../src/errors";
import type { Shaft } from "../../src/shaft/section";
import { namesThreadForm, parseThread } from "../../src/thread/designation";
import type { Thread } from "../../src/thread/thread";
import type { Millimetres } from "../../src/units";
import { shown, type Value } from "./errors";
import { requireShortText } from "./limits";
import { positive, type Reader } from "./quantity";
import { KINDS } from "./units";

const readLength = positive(KINDS.length);

function threadIn(value: Value): Thread | undefined {
  if (typeof value !== "string") return undefined;
  requireShortText(value);
  return parseThread(value);
}

export const readThread: Reader<Thread> = (value) => {
  const thread = threadIn(value);
  if (thread) return thread;
  throw new InputError(`${shown(value)} is no thread. Write it as "Tr24x5", "Tr 20x8 P4" or "1/2-10 ACME".`);
};

export const readPitchDiameter: Reader<Millimetres> = (value, notation) =>
  threadIn(value)?.pitchDiameter ?? readLength(value, notation);

/** A bare size such as "32x5" may be a ball screw, so outside the TR functions a thread must name its form. */
function namedThread(value: Value): Thread | undefined {
  return typeof value === "string" && namesThreadForm(value) ? readThread(value) : undefined;
}

export const readLead: Reader<Millimetres> = (value, notation) =>
  namedThread(value)?.lead ?? readLength(value, notation);

export const readNominalDiameter: Reader<Millimetres> = (value, notation) =>
  namedThread(value)?.diameter ?? readLength(value, notation);

export const readShaft: Reader<Shaft> = (value, notation) => {
  const thread = namedThread(value);
  if (thread) return { rootDiameter: thread.rootDiameter, meanDiameter: thread.pitchDiameter };
  const diameter = readLength(value, notation);
  return { rootDiameter: diameter, meanDiameter: diameter };
};

const readRating = positive(KINDS.force);

export const readRatedNut: Reader<RatedNut> = (value, notation) => ({ rating: readRating(value, notation) });
