import { ballCalculation } from "../ballscrew/check-and-select";
import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Calculation } from "../design/calculation";
import { judged, type Check } from "../design/check";
import { rule } from "../design/rule";
import { joined, message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { motorCalculation, motorCatalog } from "../motor/check-and-select";
import type { Move } from "../spectrum/moves";
import type { Spectrum } from "../spectrum/spectrum";
import { slidingCalculation } from "../trapezoidal/check-and-select";
import { bareThreadNamed } from "../trapezoidal/offer";
import type { Working } from "../working/working";
import { cycleOf, labelsForeignTo, motorDesignOf, screwDesignOf, type ScrewKind, type WholeDesign } from "./design";

/** The motor's rows that only repeat the screw's. */
const REPEATED = ["motorMechanism", "threadForm"];
/** The motor's rows whose names a screw's rows may have, by their keys. */
const RENAMED: Record<string, Text | undefined> = {
  notes: message("wholeAxis.motorNotes"),
  "request.maker": message("wholeAxis.motorMaker"),
};

const OTHER_LABELS = rule("otherLabels", "", (labels: Text[]) => [
  message("otherLabels.unchecked", { labels: joined(labels) }),
]);

/** The rows of a screw and of its motor, as those of one table. */
export function pairChecks(screwChecks: readonly Check[], motorChecks: readonly Check[]): Check[] {
  const ownRows = motorChecks
    .filter(({ subject }) => !REPEATED.includes(subject.key))
    .map((check) => {
      const name = RENAMED[check.subject.key];
      return name ? { ...check, subject: { ...check.subject, name } } : check;
    });
  return [...screwChecks, ...ownRows];
}

export function otherLabelRows(kind: ScrewKind, design: WholeDesign): Check[] {
  const labels = labelsForeignTo(kind, design);
  return labels.length > 0 ? [judged(OTHER_LABELS.on(labels), { verdict: "OK", working: () => ({ steps: [] }) })] : [];
}

function kindOf(screw: string, own?: Catalog): ScrewKind {
  if (bareThreadNamed(screw, own) && (own ?? BUILT_IN).matches(screw, ["ball nut"]).length === 0) return "sliding";
  return (own ?? BUILT_IN).find(screw, ["ball nut", "trapezoidal nut"]).type === "ball nut" ? "ball" : "sliding";
}

function loadWorking({ force, inclination, guideFriction }: WholeDesign, { phases }: Spectrum): Working {
  return {
    steps: [
      message("wholeAxis.fromMoves"),
      force ? message("wholeAxis.processForce", { force: quantity(Math.abs(force), "N") }) : undefined,
    ],
    assumed: [
      phases.every(({ speed, direction }) => speed === 0 || direction * (inclination ?? 0) < 0) &&
        message("wholeAxis.neverLifts"),
      inclination === undefined && message("moves.horizontal"),
      guideFriction === undefined && Math.abs(inclination ?? 0) < 90 && message("load.noGuideFriction"),
    ],
  };
}

/** What the checks of a named screw and of its motor are given. */
export interface AxisCase {
  kind: ScrewKind;
  /** The user's catalog, if the screw is in it */
  screws?: Catalog;
  spectrum: Spectrum;
  screwDesign: ReturnType<typeof screwDesignOf>;
  motorDesign: ReturnType<typeof motorDesignOf>;
}

export function axisCase(screw: string, design: WholeDesign, moves: readonly Move[], own?: Catalog): AxisCase {
  const screws = own?.has(screw) ? own : undefined;
  const kind = kindOf(screw, screws);
  return {
    kind,
    screws,
    spectrum: cycleOf(design, moves),
    screwDesign: screwDesignOf(design),
    motorDesign: motorDesignOf(design, screw, kind, moves),
  };
}

/** The check of a screw, its bearings and its motor. Either part may be in the user's own catalog. */
export function axisCalculation(
  screw: string,
  motor: string,
  design: WholeDesign,
  moves: readonly Move[],
  own?: Catalog,
): Calculation {
  const { kind, screws, spectrum, screwDesign, motorDesign } = axisCase(screw, design, moves, own);
  const ofScrew = (kind === "ball" ? ballCalculation : slidingCalculation)(screw, screwDesign, spectrum, screws);
  const ofMotor = motorCalculation(motor, motorDesign, spectrum, own);
  return {
    title: joined([ofScrew.title, motorCatalog(motorDesign, own).find(motor, ["motor"]).id]),
    warnings: ofScrew.warnings,
    load: loadWorking(design, spectrum),
    checks: [...pairChecks(ofScrew.checks, ofMotor.checks), ...otherLabelRows(kind, design)],
    style: design,
  };
}
