import { BUILT_IN, type Catalog } from "../catalog/catalog";
import { briefMisprints } from "../catalog/notes";
import type { PartType } from "../catalog/parts-table";
import type { Entry } from "../catalog/table";
import { shortcomings } from "../design/calculation";
import { outcomeOf, type Check } from "../design/check";
import { DEFAULT_COUNT } from "../design/selection";
import { InputError, LookupError } from "../errors";
import { message, sentences } from "../messages/message";
import { quantity } from "../messages/quantity";
import { write } from "../messages/write";
import { axisOn, type Axis } from "../motor/axis";
import { mechanismOfPart } from "../motor/mechanism";
import { requestedMotors } from "../motor/requests";
import { torqueCycle } from "../motor/torque-cycle";
import type { Move } from "../spectrum/moves";
import type { Spectrum } from "../spectrum/spectrum";
import { otherLabelRows, pairChecks } from "./check";
import { cycleOf, kindsFor, motorDesignOf, screwDesignOf, type ScrewKind, type WholeDesign } from "./design";
import { whatToRelax } from "./select-advice";
import { bestPairs, hasBearing, type Pair } from "./select-pairs";
import { ballNuts, slidingNuts, type Nut } from "./select-screws";

const HEADER = [
  "Screw",
  "Motor",
  "Size",
  "End bearing",
  "Governing check",
  "Utilisation",
  "Verdict",
  "Peak torque",
  "Notes",
];
const SCREW_KINDS: ScrewKind[] = ["ball", "sliding"];
const NUT_TYPES = { ball: "ball nut", sliding: "trapezoidal nut" } as const;

function holds(catalog: Catalog | undefined, type: PartType): catalog is Catalog {
  return Boolean(catalog?.ofType(type).length);
}

function nutsOfKind(kind: ScrewKind, catalog: Catalog, design: WholeDesign, spectrum: Spectrum): Nut[] {
  const nuts = (kind === "ball" ? ballNuts : slidingNuts)(catalog, screwDesignOf(design), spectrum);
  const open = otherLabelRows(kind, design);
  if (open.length === 0) return nuts;
  return nuts.map((nut) => ({
    ...nut,
    checks: () => [...nut.checks(), ...open],
    reaches: (verdict) => verdict === "OPEN" && nut.reaches(verdict),
  }));
}

/** All of the user's nuts. Of the built-in ones, sliding nuts only where the design asks for what no ball nut is. */
function nutsFor(design: WholeDesign, spectrum: Spectrum, own?: Catalog): Nut[] {
  const asksSliding = !kindsFor(design).includes("ball") || (design.selfLocking ?? "no") !== "no";
  const held = SCREW_KINDS.filter((kind) => holds(own, NUT_TYPES[kind]));
  const catalog = own && held.length > 0 ? own : BUILT_IN;
  const usual = design.family || design.maker ? SCREW_KINDS : SCREW_KINDS.slice(0, 1);
  const kinds = held.length > 0 ? held : asksSliding ? SCREW_KINDS.slice(1) : usual;
  const nuts: Nut[] = [];
  const refusals: LookupError[] = [];
  for (const kind of kinds) {
    if (catalog === BUILT_IN && nuts.length > 0) break;
    try {
      nuts.push(...nutsOfKind(kind, catalog, design, spectrum));
    } catch (error) {
      if (!(error instanceof LookupError)) throw error;
      refusals.push(error);
    }
  }
  if (nuts.length === 0) throw refusals[0];
  return nuts;
}

function valueIn(checks: readonly Check[], key: string): Entry {
  return checks.find(({ subject }) => subject.key === key)?.value ?? "";
}

function rowOf({ nut, axis, motor, motorChecks }: Pair, design: WholeDesign): Entry[] {
  const checks = pairChecks(nut.checks(), motorChecks);
  const { verdict, governing } = outcomeOf(checks);
  const notes = sentences(
    shortcomings(checks),
    verdict === "FAIL" && whatToRelax(checks, design),
    message("pairs.speed", { speed: quantity(axis.topSpeed, "min⁻¹") }),
    axis.hasBrake && message("motorAxis.withBrake"),
    nut.remark,
    !hasBearing(nut) && message("selection.bearingsUnchecked"),
    design.inclination === undefined && message("check.assumed", { defaults: message("moves.horizontal") }),
    ...briefMisprints([...nut.part.notes, ...motor.part.notes]),
  );
  return [
    nut.part.id,
    motor.part.id,
    String(nut.part.values.Size),
    valueIn(checks, "endBearing"),
    write(governing.subject.name),
    governing.utilisation ?? null,
    verdict,
    torqueCycle(axis, motor).peak,
    write(notes, design),
  ];
}

/** A user's catalog stands in for the built-in motors, the built-in nuts, or both. */
export function axisSelectionTable(
  design: WholeDesign,
  moves: Move[],
  own?: Catalog,
  count = DEFAULT_COUNT,
): Entry[][] {
  if (own && !(["motor", "ball nut", "trapezoidal nut"] as const).some((type) => holds(own, type)))
    throw new InputError(message("pairs.noParts"));
  const spectrum = cycleOf(design, moves);
  const nuts = nutsFor(design, spectrum, own);
  const drives = {
    ball: motorDesignOf(design, "", "ball", moves),
    sliding: motorDesignOf(design, "", "sliding", moves),
  };
  const axisWith = ({ part, kind }: Nut): Axis => axisOn(mechanismOfPart(part, drives[kind]), drives[kind], spectrum);
  const motors = requestedMotors((holds(own, "motor") ? own : BUILT_IN).ofType("motor"), drives.ball);
  return [HEADER, ...bestPairs(nuts, motors, axisWith, count).map((pair) => rowOf(pair, design))];
}
