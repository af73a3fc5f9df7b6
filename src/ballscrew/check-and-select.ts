import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Entry } from "../catalog/table";
import { type Calculation } from "../design/calculation";
import type { BallDesign } from "../design/design";
import { dutyOf } from "../design/duty";
import { roomOn } from "../design/fold-rows";
import { dutyWorking } from "../design/load";
import { forSelection, meetingRequests, unmetRequests } from "../design/requests";
import { DEFAULT_COUNT, selectionTable } from "../design/selection";
import { doubtAbout, leastLoadOn } from "../design/small-load";
import type { Spectrum } from "../spectrum/spectrum";
import { ballCandidates } from "./candidates";
import { ballScrewJudge, checkBallScrew } from "./check";
import { contenders } from "./contenders";
import { ballOfferOf, type BallOffer } from "./offer";

export function ballCalculation(
  name: string,
  design: BallDesign,
  spectrum?: Spectrum,
  catalog: Catalog = BUILT_IN,
): Calculation {
  const part = catalog.find(name, ["ball nut"]);
  const offer = ballOfferOf(part, design);
  const duty = dutyOf({ ...design, lead: offer.lead }, spectrum);
  return {
    title: `${part.id}, ${part.values.Size}`,
    warnings: [doubtAbout(duty.peak, design, leastLoadOn(offer.diameter))],
    load: dutyWorking(design, duty.move),
    checks: checkBallScrew(offer, design, duty),
    room: roomOn("screw", design),
    style: design,
  };
}

export function requestedOffers(catalog: Catalog, design: BallDesign): BallOffer[] {
  const offers = catalog.ofType("ball nut").map((part) => ballOfferOf(part, design));
  return meetingRequests(offers, design, (offer) => unmetRequests(design, offer));
}

export function ballSelectionTable(
  stated: BallDesign,
  spectrum?: Spectrum,
  catalog: Catalog = BUILT_IN,
  count = DEFAULT_COUNT,
): Entry[][] {
  const duty = dutyOf(stated, spectrum);
  const design = forSelection(stated, duty);
  const judge = ballScrewJudge(design, duty);
  const offers = contenders(requestedOffers(catalog, design), judge, count);
  return selectionTable(
    ballCandidates(offers, judge, catalog, design, duty),
    count,
    design,
    doubtAbout(duty.peak, design),
  );
}
