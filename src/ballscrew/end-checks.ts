import type { Part } from "../catalog/part";
import { numberIn } from "../catalog/table";
import { atMost, lacks, outcomeOf, type AppliedRule, type Check, type Outcome } from "../design/check";
import type { BallDesign } from "../design/design";
import { rampsBreak, rpmFactor, type Duty } from "../design/duty";
import { rule, UNBOUNDED } from "../design/rule";
import { sideLoadMatters } from "../design/shaft-ranges";
import { message, present, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import type { Millimetres } from "../units";
import { equation } from "../working/working";
import { journalRows } from "./journal-check";
import { asksLife, DEFAULT_STATIC_SAFETY, lifeCheck, NO_PRELOAD, staticCheck } from "./life-check";
import type { BallOffer } from "./offer";
import { type ScrewEnd } from "./screw-ends";

interface Loading {
  design: BallDesign;
  duty: Duty;
  lead: Millimetres;
}

function sideLoaded({ design, duty }: Loading): Text | false {
  return sideLoadMatters(design, duty.peak) && message("endBearing.sideLoad");
}

const BEARING_LOAD = rule("endBearingLoad", "N", (given: Loading) => [sideLoaded(given)]);
const BEARING_LIFE = rule("endBearingLife", "h", (given: Loading) => [
  sideLoaded(given),
  (given.duty.longestStroke ?? Infinity) < given.lead && message("endBearing.oscillates"),
]);
const BEARING_SPEED = rule("endBearingSpeed", "min⁻¹", ({ duty, use }: { duty: Duty; use: number }) => [
  rampsBreak(duty, use),
]);
const LOCK_NUT = rule("lockNut", "N", UNBOUNDED);

function speedCheck({ bearing }: ScrewEnd, { lead }: BallOffer, { lubrication }: BallDesign, duty: Duty): Check {
  const rpm = rpmFactor(duty, lead);
  const withOil = lubrication === "oil" ? numberIn(bearing, "Max speed with oil") : undefined;
  const limit = withOil ?? numberIn(bearing, "Max speed");
  if (rpm === undefined || limit === undefined)
    return lacks(BEARING_SPEED, rpm ? '"Max speed"' : message("lackingLabel.feed"));
  const speed = rpm * duty.topSpeed;
  return atMost(BEARING_SPEED.on({ duty, use: speed / limit }), speed, limit, () => ({
    steps: [
      bearing.type === "support"
        ? message("support.speed")
        : message(withOil ? "endBearingSpeed.onOil" : "endBearingSpeed.onGrease"),
    ],
    assumed: [!lubrication && bearing.type !== "support" && term("grease")],
  }));
}

function lockNutCheck(lockNut: Part, { staticSafety = DEFAULT_STATIC_SAFETY }: BallDesign, { peak }: Duty): Check {
  const permissible = numberIn(lockNut, "Permissible axial load");
  const breaking = numberIn(lockNut, "Axial breaking load") ?? 0;
  const limit = permissible ?? breaking / staticSafety;
  return atMost(LOCK_NUT.on(), peak, limit, () => ({
    steps: [
      permissible
        ? message("lockNut.permissible", { part: lockNut.id })
        : equation(
            "F_lim = F_B / S",
            { F_lim: quantity(limit, "N"), F_B: quantity(breaking, "N"), S: staticSafety },
            message("lockNut.breaking", { part: lockNut.id }),
          ),
    ],
  }));
}

/** A support's permissible load lies far below its bearing's static rating, and has its own margin. */
function loadCheck(applied: AppliedRule, bearing: Part, design: BallDesign, duty: Duty): Check {
  const [rating, permissible] = [numberIn(bearing, "C0a"), numberIn(bearing, "Permissible load")];
  const byRating = staticCheck(applied, rating, NO_PRELOAD, design, duty);
  if (!permissible || Number(byRating.limit) < permissible) return byRating;
  const safety = rating ? undefined : design.staticSafety;
  const limit = permissible / (safety ?? 1);
  return atMost(applied, duty.peak, limit, () => {
    const load = quantity(permissible, "N");
    return {
      steps: [
        message("support.permissible", { bearing: bearing.id, load }),
        safety !== undefined &&
          equation(
            "F_lim = F_per / S",
            { F_lim: quantity(limit, "N"), F_per: load, S: safety },
            message("support.withSafety"),
          ),
      ],
    };
  });
}

export interface JudgedEnd<End extends ScrewEnd = ScrewEnd> extends Outcome {
  end: End;
  rows: Check[];
}

/** The checks of one fixed end on a screw. */
export function judgeEnd<End extends ScrewEnd>(
  end: End,
  offer: BallOffer,
  design: BallDesign,
  duty: Duty,
): JudgedEnd<End> {
  const { bearing, lockNut } = end;
  const loading = { design, duty, lead: offer.lead };
  const isSupport = bearing.type === "support";
  const sourced = (check: Check): Check =>
    isSupport ? { ...check, subject: { ...check.subject, source: message("support.source") } } : check;
  const rows = present([
    sourced(loadCheck(BEARING_LOAD.on(loading), bearing, design, duty)),
    (!isSupport || numberIn(bearing, "Max speed") !== undefined) && sourced(speedCheck(end, offer, design, duty)),
    asksLife(design) &&
      lifeCheck(BEARING_LIFE.on(loading), numberIn(bearing, "Ca"), offer.lead, NO_PRELOAD, design, duty),
    lockNut && lockNutCheck(lockNut, design, duty),
  ]);
  const journal = journalRows(end, offer, design, duty);
  // A journal that passes has no say, or an end without one would win by lacking it.
  const deciding = [...rows, ...journal.filter(({ verdict }) => verdict !== "OK" && (isSupport || verdict === "FAIL"))];
  return { end, rows: [...rows, ...journal], ...outcomeOf(deciding) };
}
