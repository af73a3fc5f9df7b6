import { ballCalculation } from "../ballscrew/check-and-select";
import type { Catalog } from "../catalog/catalog";
import { judged, outcomeOf, type Check } from "../design/check";
import { statedLoad } from "../design/load";
import { rule } from "../design/rule";
import { sideLoadMatters } from "../design/shaft-ranges";
import { jackCalculation } from "../jack/check-and-select";
import { joined, message, type Text } from "../messages/message";
import type { Spectrum } from "../spectrum/spectrum";
import { slidingCalculation } from "../trapezoidal/check-and-select";
import type { Axis } from "./axis";
import { inFeeds } from "./motion";

type Driven = Pick<Axis, "design" | "mechanism" | "motion">;

/** The rules of the screw or jack bring their ranges with them. */
const MECHANISM = rule("motorMechanism", "", (outside: readonly Text[]) => outside);

/** A motor's design need not repeat its screw's, so what it leaves out must not fail the screw. */
const UNSTATED = { lubrication: "oil", staticSafety: 1, endBearing: "own" } as const;

/** The load as the screw's own check takes it. That check knows no `moved mass`, so its m·a is added here. */
function loadOn({ design, mechanism, motion }: Driven, given?: Spectrum): [Driven["design"], Spectrum?] {
  const { movedMass, acceleration = 0, mass } = design;
  const inertial = movedMass === undefined ? 0 : ((motion.movedMass ?? 0) * acceleration) / 1000;
  const raised = (force: number): number => force + (force < 0 ? -inertial : inertial);
  if (!given) {
    if (inertial === 0 || movedMass === mass) return [design];
    const force = raised(statedLoad(design) ?? 0);
    return [{ ...design, force, mass: undefined, guideFriction: undefined, counterweight: undefined }];
  }
  const spectrum: Spectrum =
    given.motion === "speed" ? { ...given, motion: "feed", phases: inFeeds(given, mechanism.lead) } : given;
  if (motion.rampsGiven) return [{ ...design, acceleration: undefined }, spectrum];
  if (inertial === 0) return [design, spectrum];
  const phases = spectrum.phases.map((phase) => (phase.topSpeed > 0 ? { ...phase, peak: raised(phase.peak) } : phase));
  return [design, { ...spectrum, phases }];
}

function ownCheck(driven: Driven, given?: Spectrum, own?: Catalog): [call: string, readonly Check[]] | undefined {
  const { jack, thread, isBallScrew } = driven.mechanism;
  const [design, spectrum] = loadOn(driven, given);
  const { screw = "" } = design;
  const catalog = screw && own?.has(screw) ? own : undefined;
  if (jack) return ["JACK.CHECK", jackCalculation(jack, design, spectrum).checks];
  if (thread) return ["TR.CHECK", slidingCalculation(screw, design, spectrum, catalog).checks];
  return isBallScrew
    ? ["BALLSCREW.CHECK", ballCalculation(screw, { ...UNSTATED, ...design }, spectrum, catalog).checks]
    : undefined;
}

function namesOf(checks: readonly Check[]): Text {
  return joined(checks.map(({ subject }) => subject.name));
}

/** Why an open row opens the motor's too. Only missing data does not. */
function doubtsIn({ subject: { name, outside = [] }, lacksData }: Check, call: string): readonly Text[] {
  return outside.length > 0 || lacksData ? outside : [message("motorMechanism.open", { name, call })];
}

/**
 * The check of the screw or jack, as one row. It has no utilisation, since it is the same for every motor and would
 * hide which of them has the least reserve.
 */
export function mechanismRows(driven: Driven, spectrum?: Spectrum, own?: Catalog): Check[] {
  const found = ownCheck(driven, spectrum, own);
  const { name } = driven.mechanism;
  if (!found) {
    if (!sideLoadMatters(driven.design, driven.motion.leastForce)) return [];
    const applied = MECHANISM.on([message("motorMechanism.nameScrew")]);
    return [judged(applied, { verdict: "OK", working: () => ({ steps: [] }) })];
  }
  const [call, checks] = found;
  const failed = checks.filter(({ verdict }) => verdict === "FAIL");
  const open = checks.filter(({ verdict }) => verdict === "OPEN");
  const lacking = open.filter((check) => doubtsIn(check, call).length === 0);
  return [
    judged(MECHANISM.on(open.flatMap((check) => doubtsIn(check, call))), {
      verdict: failed.length > 0 ? "FAIL" : "OK",
      working: () => ({
        steps: [
          failed.length > 0
            ? message("motorMechanism.fails", { name, call, names: namesOf(failed) })
            : message("motorMechanism.nothingFails", { name, call, least: outcomeOf(checks).governing.subject.name }),
          lacking.length > 0 && message("motorMechanism.unsettled", { call, names: namesOf(lacking) }),
        ],
      }),
    }),
  ];
}
