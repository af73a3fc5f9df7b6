import { numberIn } from "../catalog/table";
import { atMost, judged, worstOf, type Check } from "../design/check";
import type { AxisDesign, LifeDesign } from "../design/design";
import { rpmFactor, type Duty } from "../design/duty";
import { rule, UNBOUNDED } from "../design/rule";
import { message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { extended, remark } from "../working/working";
import { lifeCheck, preloadOf, staticCheck } from "./life-check";
import type { BallOffer } from "./offer";
import { builtInPreload } from "./preload";

/** Steinmeyer: of the least axial load. */
const SIDE_LOAD_SHARE = 0.05;

/** °C. Kammerer's normal range, from its page on greases. The other makers print none. */
const TEMPERATURES = { least: -20, most: 120 };

/** Kammerer asks for 20 % more Ca above this n·d, in mm/min. */
const RESERVE = { factor: 1.2, above: 20_000 };

type Design = AxisDesign & LifeDesign;

interface NutCase {
  offer: BallOffer;
  design: Design;
  duty: Duty;
}

function shortStroke({ offer: { lead }, duty: { shortestStroke } }: NutCase): Text | Absent {
  if (shortestStroke === undefined || shortestStroke >= lead * (1 - 1e-9)) return undefined;
  return message("nutRange.shortStroke", { stroke: quantity(shortestStroke, "mm"), lead: quantity(lead, "mm") });
}

function sideLoaded({ design: { sideLoad = 0 }, duty }: NutCase): Text | Absent {
  const most = SIDE_LOAD_SHARE * duty.leastMoving;
  if (sideLoad <= most) return undefined;
  return message("nutRange.sideLoad", { share: quantity(100 * SIDE_LOAD_SHARE, "%"), most: quantity(most, "N") });
}

function tooHotOrCold({ design: { temperature } }: NutCase): Text | Absent {
  const { least, most } = TEMPERATURES;
  if (temperature === undefined || (temperature >= least && temperature <= most)) return undefined;
  return message("nutRange.temperature", { least: quantity(least, "°C"), most: quantity(most, "°C") });
}

/** `use` is the wanted life over the nominal one, which goes with the cube of Ca. */
type RatedCase = NutCase & { use: number };

function missesReserve({ offer, duty, use }: RatedCase): Text | Absent {
  const { maker, lead, diameter } = offer;
  if (maker !== "Kammerer" || use > 1 + 1e-12 || use * RESERVE.factor ** 3 <= 1) return undefined;
  const speedFactor = (rpmFactor(duty, lead) ?? 0) * duty.topSpeed * diameter;
  if (speedFactor <= RESERVE.above * (1 + 1e-9)) return undefined;
  return message("nutRange.reserve", {
    speedFactor: quantity(speedFactor, "mm/min"),
    above: quantity(RESERVE.above, "mm/min"),
    reserve: quantity(100 * (RESERVE.factor - 1), "%"),
    share: quantity(100 / (use * RESERVE.factor ** 3), "%"),
  });
}

function restsOnPrintedRating({ offer: { rating, printedRating }, use }: RatedCase): Text | Absent {
  if (!rating || !printedRating || use <= 1 || use > (printedRating / rating) ** 3) return undefined;
  return message("nutRange.printedRating", { printed: quantity(printedRating, "N"), used: quantity(rating, "N") });
}

/** Where the nominal life holds at all */
const LIFE = rule("ballLife", "h", (given: NutCase) => [shortStroke(given), sideLoaded(given), tooHotOrCold(given)]);
/** Where its maker's Ca decides the matter, which is known only once the life is */
const RATING = rule("ballLife", "h", (given: RatedCase) => [missesReserve(given), restsOnPrintedRating(given)]);
const STATIC_LOAD = rule("ballStaticLoad", "N", UNBOUNDED);

function remarks({ offer, design, duty: { shortestStroke = Infinity } }: NutCase): (Text | Absent)[] {
  const { part, lead, usualPreload } = offer;
  return [
    !design.preload && usualPreload > 0 && builtInPreload(part) === 0 && message("lifeMethod.stiffnessPreload"),
    shortestStroke >= lead &&
      shortestStroke < (numberIn(part, "Nut length") ?? 0) &&
      message("nutRange.lubricatingStrokes"),
  ];
}

export function nutLifeCheck(offer: BallOffer, design: Design, duty: Duty): Check {
  const given = { offer, design, duty };
  const nominal = lifeCheck(LIFE.on(given), offer.rating, offer.lead, preloadOf(design, offer), design, duty);
  const working: Check["working"] = () =>
    extended(nominal.working(), {
      steps: remarks(given),
      assumed: [
        design.sideLoad === undefined && message("nutRange.noSideLoad"),
        duty.shortestStroke === undefined && message("nutRange.longStrokes"),
      ],
    });
  const rating = RATING.on({ offer, design, duty, use: nominal.utilisation ?? 0 });
  if (rating.outside.length === 0) return { ...nominal, working };
  return judged({ ...rating, unit: nominal.subject.unit }, { ...nominal, verdict: "OPEN", working });
}

export function nutStaticCheck(offer: BallOffer, design: Design, duty: Duty): Check {
  const { maker, rating, staticRating } = offer;
  const bySafety = staticCheck(STATIC_LOAD.on(), staticRating, preloadOf(design, offer), design, duty);
  if (maker !== "ATLANTA" || rating === undefined) return bySafety;
  return worstOf([bySafety, atMost(STATIC_LOAD.on(), duty.peak, rating, remark(message("nutRange.upToRating")))]);
}
