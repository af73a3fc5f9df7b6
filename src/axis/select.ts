import { BUILT_IN, type Catalog } from "../catalog/catalog";
import { briefMisprints } from "../catalog/notes";
import type { PartType } from "../catalog/parts-table";
import type { Entry } from "../catalog/table";
import { shortcomings } from "../design/calculation";
import { outcomeOf, type Check } from "../design/check";
import { orientationAssumed } from "../design/load";
import { DEFAULT_COUNT } from "../design/selection";
import { InputError } from "../errors";
import { message, sentences } from "../messages/message";
import { quantity } from "../messages/quantity";
import { write } from "../messages/write";
import { axisOn, type Axis } from "../motor/axis";
import { mechanismOfPart } from "../motor/mechanism";
import { requestedMotors } from "../motor/requests";
import { torqueCycle } from "../motor/torque-cycle";
import type { Move } from "../spectrum/moves";
import type { Spectrum } from "../spectrum/spectrum";
import { pairChecks } from "./check";
import { cycleOf, kindsFor, motorDesignOf, screwDesignOf, type WholeDesign } from "./design";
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
const NUT_TYPES = { ball: "ball nut", sliding: "trapezoidal nut" } as const;

function holds(catalog: Catalog | undefined, type: PartType): catalog is Catalog {
  return Boolean(catalog?.ofType(type).length);
}

/** The user's nuts of every kind that the design permits. Of the built-in ones, sliding nuts only on request. */
function nutsFor(design: WholeDesign, spectrum: Spectrum, own?: Catalog): Nut[] {
  const permitted = kindsFor(design);
  const catalog = holds(own, "ball nut") || holds(own, "trapezoidal nut") ? own : BUILT_IN;
  const held = permitted.filter((kind) => holds(catalog, NUT_TYPES[kind]));
  const kinds = catalog === BUILT_IN || held.length === 0 ? permitted.slice(0, 1) : held;
  return kinds.flatMap((kind) => (kind === "ball" ? ballNuts : slidingNuts)(catalog, screwDesignOf(design), spectrum));
}

function valueIn(checks: readonly Check[], key: string): Entry {
  return checks.find(({ subject }) => subject.key === key)?.value ?? "";
}

function rowOf({ nut, axis, motor, motorChecks }: Pair, design: WholeDesign): Entry[] {
  const checks = pairChecks(nut.checks(), motorChecks);
  const { verdict, governing } = outcomeOf(checks);
  const orientation = orientationAssumed(design);
  const notes = sentences(
    shortcomings(checks),
    verdict === "FAIL" && whatToRelax(checks, design),
    message("pairs.speed", { speed: quantity(axis.topSpeed, "min⁻¹") }),
    axis.hasBrake && message("motorAxis.withBrake"),
    nut.remark,
    !hasBearing(nut) && message("selection.bearingsUnchecked"),
    orientation && message("check.assumed", { defaults: orientation }),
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
  const driveOf = ({ part, kind }: Nut): Axis["design"] => motorDesignOf(design, part.id, kind, moves);
  const axisWith = (nut: Nut): Axis => {
    const drive = driveOf(nut);
    return axisOn(mechanismOfPart(nut.part, drive), drive, spectrum);
  };
  const motors = requestedMotors((holds(own, "motor") ? own : BUILT_IN).ofType("motor"), driveOf(nuts[0]));
  return [HEADER, ...bestPairs(nuts, motors, axisWith, count).map((pair) => rowOf(pair, design))];
}
