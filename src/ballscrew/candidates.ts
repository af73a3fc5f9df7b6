import type { Catalog } from "../catalog/catalog";
import type { Check } from "../design/check";
import type { BallDesign } from "../design/design";
import { DEFAULT_BEARING_EFFICIENCY } from "../design/drive-rows";
import type { Duty } from "../design/duty";
import type { Candidate } from "../design/selection";
import { criticalSpeedCheck } from "../design/shaft-checks";
import { screwToOrder } from "../design/stock-screw";
import { message, type Text } from "../messages/message";
import { drivingTorque } from "../shaft/drive";
import type { BallJudge } from "./check";
import { ratingNotes } from "./geometry-rating";
import { practicalEfficiency, twinsOf, type BallOffer } from "./offer";
import { builtInPreload } from "./preload";

/** Just over two steps of the sizes 16, 20, 25, 32, 40. That a driven nut must save more is our judgement. */
const TWO_SIZES = 1.61;

function fails({ verdict }: Check): boolean {
  return verdict === "FAIL";
}

function uncheckedOf({ screwTurns }: BallOffer, checks: readonly Check[]): Text | undefined {
  if (!screwTurns) return message("selection.drivenNut");
  const hasBearing = checks.some(({ subject }) => subject.key === "endBearingLoad");
  return hasBearing ? undefined : message("selection.bearingsUnchecked");
}

/** Ball nuts with their checks, and with what ranks them. */
export function ballCandidates(
  offers: readonly BallOffer[],
  { checksOf }: BallJudge,
  catalog: Catalog,
  design: BallDesign,
  duty: Duty,
): Candidate[] {
  const { bearingEfficiency = DEFAULT_BEARING_EFFICIENCY, stiffness, preload } = design;
  const judged = offers.map((offer) => ({ offer, checks: checksOf(offer) }));
  const canTurn = judged.some(({ offer, checks }) => offer.screwTurns && !checks.some(fails));

  // A driven nut makes another machine, whose motor travels. Only a screw that would whirl is a reason to build it.
  const drivenRank = ({ shaft, lead, diameter }: BallOffer): number =>
    shaft && fails(criticalSpeedCheck(shaft, lead, design, duty)) ? TWO_SIZES * diameter : Infinity;

  return judged.map(({ offer, checks }): Candidate => {
    const { part, maker = "", diameter, lead, rating = 0, screwTurns, process } = offer;
    const size = String(part.values.Size);
    const unchecked = uncheckedOf(offer, checks);
    const needlesslyPreloaded = builtInPreload(part) > 0 && !stiffness && !preload;
    return {
      id: part.id,
      maker,
      size,
      screw: () => screwToOrder(part, catalog, design),
      diameter,
      ranksAs: !screwTurns && canTurn ? drivenRank(offer) : undefined,
      drawbacks: [Number(unchecked !== undefined), Number(needlesslyPreloaded)],
      torque: drivingTorque(duty.peakMoving, lead, practicalEfficiency(offer) * bearingEfficiency),
      capacity: rating,
      unchecked,
      twins: twinsOf(offer),
      traits: [`maker ${maker}`, `lead ${lead}`],
      remarks: () => [process && message(`screwProcess.${process}`), ...ratingNotes(part, design.rules === "strict")],
      notes: part.notes,
      checks,
    };
  });
}
