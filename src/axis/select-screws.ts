/** The nuts that an axis may take, ball or sliding, in one shape. */
import { ballScrewJudge } from "../ballscrew/check";
import { requestedOffers } from "../ballscrew/check-and-select";
import { preloadOf } from "../ballscrew/life-check";
import { builtInPreload } from "../ballscrew/preload";
import type { Catalog } from "../catalog/catalog";
import { once } from "../catalog/lazy";
import type { Part } from "../catalog/part";
import { outcomeOf, type Check, type Verdict } from "../design/check";
import type { BallDesign, SlidingDesign } from "../design/design";
import { dutyOf } from "../design/duty";
import { forSelection } from "../design/requests";
import { message, type Absent, type Text } from "../messages/message";
import { term } from "../messages/write";
import type { Spectrum } from "../spectrum/spectrum";
import { checkSliding } from "../trapezoidal/check";
import { requestedSlidingOffers } from "../trapezoidal/check-and-select";
import type { Millimetres } from "../units";

export type Passing = Exclude<Verdict, "FAIL">;

export interface Nut {
  part: Part;
  kind: "ball" | "sliding";
  maker: string;
  diameter: Millimetres;
  lead: Millimetres;
  /** Nuts of one size that share this load a motor alike */
  drive: unknown;
  isNeedlesslyPreloaded: boolean;
  capacity: number;
  remark?: Text | Absent;
  checks(): readonly Check[];
  /** Whether its verdict is this or better */
  reaches(verdict: Passing): boolean;
}

export function ballNuts(catalog: Catalog, stated: BallDesign, spectrum: Spectrum): Nut[] {
  const duty = dutyOf(stated, spectrum);
  const design = forSelection(stated, duty);
  const judge = ballScrewJudge(design, duty);
  const offers = requestedOffers(catalog, design);
  // A driven nut makes another machine, whose motor travels, so it takes part only where it was asked for.
  const turning = offers.filter(({ screwTurns }) => screwTurns);
  return (turning.length > 0 ? turning : offers).map((offer) => ({
    part: offer.part,
    kind: "ball",
    maker: offer.maker ?? "",
    diameter: offer.diameter,
    lead: offer.lead,
    drive: preloadOf(design, offer).force,
    isNeedlesslyPreloaded: !design.stiffness && !design.preload && builtInPreload(offer.part) > 0,
    capacity: offer.rating ?? 0,
    remark: !offer.screwTurns && message("selection.drivenNut"),
    checks: () => judge.checksOf(offer),
    reaches: (verdict) => judge.reaches(offer, verdict),
  }));
}

export function slidingNuts(catalog: Catalog, stated: SlidingDesign, spectrum: Spectrum): Nut[] {
  const duty = dutyOf(stated, spectrum);
  const design = forSelection(stated, duty);
  return requestedSlidingOffers(catalog, design).map((offer) => {
    const { thread, material, length = 0 } = offer.nut;
    const checks = once(() => checkSliding(offer, design, duty));
    return {
      part: offer.part,
      kind: "sliding",
      maker: offer.maker ?? "",
      diameter: thread.diameter,
      lead: thread.lead,
      drive: JSON.stringify([thread, material]),
      isNeedlesslyPreloaded: false,
      capacity: length,
      remark: offer.materialAssumed && material && message("slidingNut.inMaterial", { material: term(material) }),
      checks,
      reaches: (verdict) => ["OK", verdict].includes(outcomeOf(checks()).verdict),
    };
  });
}
