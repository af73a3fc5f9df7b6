import { numberIn } from "../catalog/table";
import { atMost, lacks, outcomeOf, severity, subject, type Check } from "../design/check";
import type { BallDesign } from "../design/design";
import { rampsBreak, rpmFactor, type Duty } from "../design/duty";
import { unmet } from "../design/requests";
import { rule, UNBOUNDED } from "../design/rule";
import { sideLoadMatters } from "../design/shaft-ranges";
import { joined, message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import type { Millimetres } from "../units";
import { equation, remark, type Working } from "../working/working";
import { journalRows } from "./journal-check";
import { asksLife, DEFAULT_STATIC_SAFETY, lifeCheck, NO_PRELOAD, staticCheck } from "./life-check";
import type { BallOffer } from "./offer";
import { coverFor, coverSeries, coverTravel, fixedEnds, floatingBearing, type ScrewEnd } from "./screw-ends";

const BEARING = subject("endBearing");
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
const COVER = subject("spiralCover");

/** What Kammerer adds to the outside diameter of a horizontal cover. */
const HORIZONTAL_ALLOWANCE = { least: quantity(3, "mm"), most: quantity(5, "mm") };

function speedCheck({ bearing }: ScrewEnd, { lead }: BallOffer, { lubrication }: BallDesign, duty: Duty): Check {
  const rpm = rpmFactor(duty, lead);
  const withOil = lubrication === "oil" ? numberIn(bearing, "Max speed with oil") : undefined;
  const limit = withOil ?? numberIn(bearing, "Max speed");
  if (rpm === undefined || limit === undefined)
    return lacks(BEARING_SPEED, rpm ? '"Max speed"' : message("lackingLabel.feed"));
  const speed = rpm * duty.topSpeed;
  return atMost(BEARING_SPEED.on({ duty, use: speed / limit }), speed, limit, () => ({
    steps: [message(withOil ? "endBearingSpeed.onOil" : "endBearingSpeed.onGrease")],
    assumed: [!lubrication && term("grease")],
  }));
}

function lockNutCheck(
  { lockNut }: ScrewEnd,
  { staticSafety = DEFAULT_STATIC_SAFETY }: BallDesign,
  { peak }: Duty,
): Check {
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

function endChecks(end: ScrewEnd, offer: BallOffer, design: BallDesign, duty: Duty): Check[] {
  const loading = { design, duty, lead: offer.lead };
  return [
    staticCheck(BEARING_LOAD.on(loading), numberIn(end.bearing, "C0a"), NO_PRELOAD, design, duty),
    speedCheck(end, offer, design, duty),
    ...(asksLife(design)
      ? [lifeCheck(BEARING_LIFE.on(loading), numberIn(end.bearing, "Ca"), offer.lead, NO_PRELOAD, design, duty)]
      : []),
    lockNutCheck(end, design, duty),
  ];
}

function notChecked(reason: Text): Check {
  return { subject: BEARING, working: remark(reason, message("endBearing.checkSeparately")) };
}

/** Of the ends that Kammerer lists for the size, the one with the most reserve, and its checks. */
export function endBearingRows(offer: BallOffer, design: BallDesign, duty: Duty): { rows: Check[]; end?: ScrewEnd } {
  const { diameter, lead, shaft } = offer;
  const { endBearing } = design;
  if (endBearing === "own") return { rows: [notChecked(message("endBearing.own"))] };
  const ends = offer.screwTurns ? fixedEnds(diameter, lead) : [];
  if (ends.length > 0 && !shaft) return { rows: [lacks(BEARING, '"Root diameter"')] };
  const root = shaft?.rootDiameter ?? 0;
  const listed = ends.filter(({ journal }) => journal <= root);
  const judged = listed
    .filter(({ bearing }) => !endBearing || bearing.values.Family === endBearing)
    .map((end) => {
      const rows = endChecks(end, offer, design, duty);
      const journal = journalRows(end, offer, design, duty);
      // A journal that passes has no say, or an end without one would win by lacking it.
      const deciding = [...rows, ...journal.filter(({ verdict }) => verdict === "FAIL")];
      return { end, rows: [...rows, ...journal], use: severity(outcomeOf(deciding).governing) };
    });
  if (judged.length === 0 && endBearing) {
    const families = new Set(listed.map(({ bearing }) => bearing.values.Family));
    return { rows: [unmet(message("endBearing.name"), [...families].join(", ") || "none", endBearing)] };
  }
  if (judged.length === 0) return { rows: [notChecked(message("endBearing.noneListed"))] };

  const [{ end, rows }, ...others] = judged.sort((one, other) => one.use - other.use);
  const working = (): Working => {
    const alike = [...new Set(others.filter(({ use }) => use <= 1).map((other) => other.end.bearing.id))].filter(
      (id) => id !== end.bearing.id,
    );
    const hasFloatingEnd = design.mounting !== "fixed-fixed" && design.mounting !== "fixed-free";
    const floating = hasFloatingEnd && floatingBearing(diameter, lead, root);
    return {
      steps: [
        message("endBearing.fixed", { bearing: end.bearing.id, lockNut: end.lockNut.id }),
        !end.drive && message("endBearing.noDrive"),
        floating && message("endBearing.floating", { bearing: floating }),
        alike.length > 0 &&
          message("endBearing.alsoPassing", { bearings: joined(alike.map((id) => id.replace("Kammerer ", ""))) }),
        ...end.bearing.notes,
      ],
    };
  };
  return { rows: [{ subject: BEARING, value: end.bearing.id, working }, ...rows], end };
}

export function coverRows({ diameter, lead }: BallOffer, { stroke, inclination }: BallDesign): Check[] {
  const series = coverSeries(diameter, lead);
  if (!series) return [];
  if (!stroke) return [{ subject: COVER, value: series, working: remark(message("spiralCover.needsStroke")) }];
  const cover = coverFor(series, stroke);
  const working = cover
    ? remark(
        message("spiralCover.follows", { travel: quantity(coverTravel(cover), "mm"), stroke: quantity(stroke, "mm") }),
        message("spiralCover.closed", { length: quantity(Number(cover.values["Min length"]), "mm") }),
        inclination === 0 && message("spiralCover.horizontal", HORIZONTAL_ALLOWANCE),
        ...cover.notes,
      )
    : remark(message("spiralCover.tooShort"));
  return [{ subject: COVER, value: cover?.id ?? series, working }];
}
