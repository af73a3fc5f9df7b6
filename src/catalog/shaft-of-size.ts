import { InputError, LookupError } from "../errors";
import { message } from "../messages/message";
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
    throw new LookupError(message("lookup.unknownSeries", { name: quote(name), size: figures }));
  if (size.kind === "bare" && partsOfSize(size, SLIDING_TYPES).length > 0) {
    throw new InputError(message("lookup.eitherScrew", { name: quote(name), size: figures }));
  }
  const shafts = partsOfSize(size, ["ball nut", "ball screw"])
    .filter((part) => numberIn(part, "Root diameter"))
    .map(shaftOf);
  if (shafts.length === 0) throw new LookupError(message("lookup.unknownSize", { name: quote(name), size: figures }));
  return shafts.reduce((thinnest, shaft) => (shaft.rootDiameter < thinnest.rootDiameter ? shaft : thinnest));
}
