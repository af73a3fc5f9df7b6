import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Entry } from "../catalog/table";
import { type Calculation } from "../design/calculation";
import type { BallDesign } from "../design/design";
import { dutyOf } from "../design/duty";
import { roomOn } from "../design/fold-rows";
import { dutyWorking } from "../design/load";
import { forSelection, meetingRequests, unmetRequests } from "../design/requests";
import { selectionTable } from "../design/selection";
import { doubtAbout, leastLoadOn } from "../design/small-load";
import type { Spectrum } from "../spectrum/spectrum";
import { ballCandidates } from "./candidates";
import { checkBallScrew } from "./check";
import { ballOfferOf } from "./offer";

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

export function ballSelectionTable(
  stated: BallDesign,
  spectrum?: Spectrum,
  catalog: Catalog = BUILT_IN,
  count?: number,
): Entry[][] {
  const duty = dutyOf(stated, spectrum);
  const design = forSelection(stated, duty);
  const offers = catalog.ofType("ball nut").map((part) => ballOfferOf(part, design));
  const meeting = meetingRequests(offers, design, (offer) => unmetRequests(design, offer));
  return selectionTable(ballCandidates(meeting, catalog, design, duty), count, design, doubtAbout(duty.peak, design));
}
