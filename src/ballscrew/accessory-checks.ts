import { numberIn } from "../catalog/table";
import { lacks, severity, subject, type Check } from "../design/check";
import type { BallDesign } from "../design/design";
import { type Duty } from "../design/duty";
import { unmet } from "../design/requests";
import { joined, message, type Absent, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Millimetres } from "../units";
import { remark, type Working } from "../working/working";
import { judgeEnd, type JudgedEnd } from "./end-checks";
import type { BallOffer } from "./offer";
import {
  coverFor,
  coverSeries,
  coverTravel,
  fixedEnds,
  floatingBearing,
  KAMMERER_FAMILIES,
  type ScrewEnd,
} from "./screw-ends";
import { fits, fixedSupports, supportsNamed, type Support } from "./supports";

const BEARING = subject("endBearing");
const SUPPORT = { ...BEARING, source: message("support.source") };
const COVER = subject("spiralCover");

/** What Kammerer adds to the outside diameter of a horizontal cover. */
const HORIZONTAL_ALLOWANCE = { least: quantity(3, "mm"), most: quantity(5, "mm") };

/** These makers' screws, like a user's own, are not sold with support units, so none can count against them. */
const WITHOUT_SUPPORTS = ["ATLANTA", "Kammerer", "Servomech"];

interface EndRows {
  rows: Check[];
  end?: ScrewEnd;
}

interface Axis {
  offer: BallOffer;
  design: BallDesign;
  duty: Duty;
  root: Millimetres;
}

function comesWithSupports({ maker = "", part }: BallOffer): boolean {
  return part.rowNumber === undefined && !WITHOUT_SUPPORTS.includes(maker);
}

function notChecked(reason: Text): EndRows {
  return { rows: [{ subject: BEARING, working: remark(reason, message("endBearing.checkSeparately")) }] };
}

function idsOf(ends: ScrewEnd[]): Text {
  return joined([...new Set(ends.map(({ bearing }) => bearing.id))]);
}

function byReserve(one: JudgedEnd, other: JudgedEnd): number {
  return severity(one.governing) - severity(other.governing);
}

function judgeAll<End extends ScrewEnd>(ends: End[], { offer, design, duty }: Axis): JudgedEnd<End>[] {
  return ends.map((end) => judgeEnd(end, offer, design, duty));
}

function passing<End extends ScrewEnd>(ends: End[], axis: Axis): End[] {
  return judgeAll(ends, axis).flatMap(({ end, verdict }) => (verdict === "OK" ? [end] : []));
}

function kammererEnds({ offer, root }: Axis): ScrewEnd[] {
  return fixedEnds(offer.diameter, offer.lead).filter(({ journal }) => journal <= root);
}

function fittingSupports({ offer, root }: Axis): Support[] {
  return fixedSupports().filter((support) => fits(support, offer.diameter, root));
}

/** Every listed end bearing that fits the screw and passes its own checks. */
export function passingEnds(offer: BallOffer, design: BallDesign, duty: Duty): ScrewEnd[] {
  const axis = { offer, design, duty, root: offer.shaft?.rootDiameter ?? 0 };
  return passing([...fittingSupports(axis), ...kammererEnds(axis)], axis);
}

/** Of Kammerer's ends, the one with the most reserve. */
function kammererRows(ends: ScrewEnd[], axis: Axis): EndRows {
  const { offer, design, root } = axis;
  const [{ end, rows }, ...others] = judgeAll(ends, axis).sort(byReserve);
  const working = (): Working => {
    const alike = [
      ...new Set(others.filter(({ governing }) => severity(governing) <= 1).map((other) => other.end.bearing.id)),
    ].filter((id) => id !== end.bearing.id);
    const hasFloatingEnd = design.mounting !== "fixed-fixed" && design.mounting !== "fixed-free";
    const floating = hasFloatingEnd && floatingBearing(offer.diameter, offer.lead, root);
    const units = design.endBearing ? [] : passing(fittingSupports(axis), axis);
    return {
      steps: [
        end.lockNut && message("endBearing.fixed", { bearing: end.bearing.id, lockNut: end.lockNut.id }),
        !end.drive && message("endBearing.noDrive"),
        floating && message("endBearing.floating", { bearing: floating }),
        alike.length > 0 &&
          message("endBearing.alsoPassing", { bearings: joined(alike.map((id) => id.replace("Kammerer ", ""))) }),
        units.length > 0 && message("support.passingUnits", { bearings: idsOf(units) }),
        ...end.bearing.notes,
      ],
    };
  };
  return { rows: [{ subject: BEARING, value: end.bearing.id, working }, ...rows], end };
}

function supportRows({ end, rows, verdict }: JudgedEnd<Support>, axis: Axis, choice: Text | Absent): EndRows {
  const { offer, design, duty, root } = axis;
  const { bearing, name, screwDiameters } = end;
  const isListed = screwDiameters.includes(offer.diameter);
  const isFit = fits(end, offer.diameter, root);
  const working = (): Working => {
    const better = verdict === "FAIL" || !isFit ? passingEnds(offer, design, duty) : [];
    return {
      steps: [
        message("support.named", { bearing: bearing.id, journal: quantity(end.journal, "mm") }),
        choice,
        end.journal >= root && message("support.inGrooves", { root: quantity(root, "mm") }),
        !isListed && message("support.otherScrew", { name, diameters: joined(screwDiameters.map(String)) }),
        numberIn(bearing, "Max speed") === undefined && message("support.noSpeed"),
        !end.drive && message("endBearing.noDrive"),
        better.length > 0 && message("support.passing", { bearings: idsOf(better) }),
        ...bearing.notes,
      ],
    };
  };
  const row: Check = { subject: SUPPORT, value: bearing.id, verdict: isFit ? undefined : "OPEN", working };
  return { rows: [row, ...rows], end };
}

/** The stiffest first where the axis needs it; else the screw maker's own, from the smallest. */
function inOrderOfChoice(supports: Support[], { offer, design }: Axis): Support[] {
  const stiffness = ({ bearing }: Support): number =>
    design.stiffness && !design.bearingStiffness ? (numberIn(bearing, "Stiffness") ?? 0) : 0;
  const isOwn = ({ maker }: Support): number => Number(maker === offer.maker);
  return [...supports].sort((one, other) => stiffness(other) - stiffness(one) || isOwn(other) - isOwn(one));
}

/** The support that the design names, or the first of its family that passes. Without a maker, the weaker counts. */
function namedSupportRows(wanted: string, axis: Axis): EndRows {
  const { offer, root } = axis;
  const named = supportsNamed(wanted);
  const hasSize = /\d/.test(wanted);
  const usable = named.filter((one) =>
    hasSize ? one.journal < root || one.screwDiameters.includes(offer.diameter) : fits(one, offer.diameter, root),
  );
  if (usable.length === 0) {
    const fitting = fittingSupports(axis);
    const working = (): Working => ({
      steps: [
        hasSize
          ? message("support.tooLarge", { journal: quantity(named[0].journal, "mm"), root: quantity(root, "mm") })
          : message("support.notListed"),
        fitting.length > 0 && message("support.fitting", { bearings: idsOf(fitting) }),
      ],
    });
    const offered = [...new Set(fitting.map(({ name }) => name))].join(", ") || "none";
    return { rows: [{ ...unmet(message("endBearing.name"), offered, wanted), working }] };
  }
  const judged = judgeAll(inOrderOfChoice(usable, axis), axis);
  const namesakesOf = (name: string): JudgedEnd<Support>[] => judged.filter(({ end }) => end.name === name);
  const weaker = judged.filter((one) => one === namesakesOf(one.end.name).sort(byReserve).at(-1));
  const chosen = weaker.find(({ verdict }) => verdict === "OK") ?? weaker.sort(byReserve)[0];
  const { name, maker } = chosen.end;
  const namesakes = namesakesOf(name).map(({ end }) => end);
  const choice =
    namesakes.length > 1
      ? message("support.weaker", { name, bearings: idsOf(namesakes) })
      : !wanted.startsWith(maker) && message("support.oneMaker", { maker, name });
  return supportRows(chosen, axis, choice);
}

/** Where the design names no end bearing. A support that nobody asked for never fails it. */
function chosenRows(axis: Axis): EndRows {
  const { offer, design, duty } = axis;
  const ends = kammererEnds(axis);
  const isUsual = comesWithSupports(offer);
  if (ends.length > 0 && !isUsual) return kammererRows(ends, axis);
  const tried: JudgedEnd<Support>[] = [];
  for (const support of inOrderOfChoice(fittingSupports(axis), axis)) {
    const judged = judgeEnd(support, offer, design, duty);
    if (judged.verdict === "OK") return supportRows(judged, axis, message("support.chosen"));
    tried.push(judged);
  }
  const nearest = tried.sort(byReserve).at(0);
  if (isUsual && nearest?.verdict === "OPEN") return supportRows(nearest, axis, message("support.chosen"));
  if (ends.length > 0) return kammererRows(ends, axis);
  if (!nearest) return notChecked(message("endBearing.noneListed"));
  const reason = message("support.nonePasses", {
    bearing: nearest.end.bearing.id,
    check: nearest.governing.subject.name,
  });
  if (!isUsual) return notChecked(reason);
  return { rows: [{ subject: SUPPORT, verdict: "OPEN", working: remark(reason, message("support.nameOne")) }] };
}

/** The fixed end of the screw, and its checks. They depend on the screw and its maker, but not on the nut. */
export function endBearingRows(offer: BallOffer, design: BallDesign, duty: Duty): EndRows {
  const { diameter, lead, shaft, screwTurns } = offer;
  const { endBearing } = design;
  if (endBearing === "own") return notChecked(message("endBearing.own"));
  if (!screwTurns)
    return endBearing
      ? { rows: [unmet(message("endBearing.name"), "none", endBearing)] }
      : notChecked(message("endBearing.noneListed"));
  const namesSupport = endBearing && !KAMMERER_FAMILIES.includes(endBearing);
  if (!shaft && (namesSupport || comesWithSupports(offer) || fixedEnds(diameter, lead).length > 0))
    return { rows: [lacks(BEARING, '"Root diameter"')] };
  const axis = { offer, design, duty, root: shaft?.rootDiameter ?? 0 };
  if (!endBearing) return chosenRows(axis);
  if (namesSupport) return namedSupportRows(endBearing, axis);
  const listed = kammererEnds(axis);
  const ends = listed.filter(({ bearing }) => bearing.values.Family === endBearing);
  if (ends.length > 0) return kammererRows(ends, axis);
  const families = new Set(listed.map(({ bearing }) => bearing.values.Family));
  return { rows: [unmet(message("endBearing.name"), [...families].join(", ") || "none", endBearing)] };
}

export function coverRows(
  { diameter, lead }: BallOffer,
  { inclination }: BallDesign,
  { longestStroke: stroke }: Duty,
): Check[] {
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
