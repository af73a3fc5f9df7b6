import { InputError, LookupError } from "../errors";
import type { Shaft } from "../shaft/section";
import { figure, quote } from "../wording";
import { BUILT_IN } from "./catalog";
import type { Part } from "./part";
import type { PartType } from "./parts-table";
import { leadOf, nominalDiameterOf, shaftOf, SLIDING_TYPES } from "./screw-of";
import { numberIn } from "./table";
import type { TradeSize } from "./trade-size";

function partsOfSize({ diameter, lead }: TradeSize, types: readonly PartType[]): Part[] {
  return types
    .flatMap((type) => BUILT_IN.ofType(type))
    .filter((part) => nominalDiameterOf(part) === diameter && leadOf(part) === lead);
}

/** The thinnest of the built-in ball screws of a size. */
export function shaftOfSize(name: string, size: TradeSize): Shaft {
  const figures = `${figure(size.diameter)}x${figure(size.lead)}`;
  if (size.kind === "other")
    throw new LookupError(
      `${quote(name)} is no known part. Give its root diameter, or a size such as "KGT ${figures}".`,
    );
  if (size.kind === "bare" && partsOfSize(size, SLIDING_TYPES).length > 0) {
    throw new InputError(
      `${quote(name)} may be a trapezoidal screw or a ball screw. Write "Tr ${figures}" or "KGT ${figures}", or give the root diameter.`,
    );
  }
  const shafts = partsOfSize(size, ["ball nut", "ball screw"])
    .filter((part) => numberIn(part, "Root diameter"))
    .map(shaftOf);
  if (shafts.length === 0)
    throw new LookupError(
      `${quote(name)} has the size ${figures}, which no built-in ball screw has. Give its root diameter.`,
    );
  return shafts.reduce((thinnest, shaft) => (shaft.rootDiameter < thinnest.rootDiameter ? shaft : thinnest));
}
