/** What to relax where no pair passes. */
import { severity, type Check } from "../design/check";
import { joined, message, sentences, type Key, type Text } from "../messages/message";
import type { WholeDesign } from "./design";

/** By the key of the row that fails. The first that fits counts. */
const REMEDIES: [RegExp, Extract<Key, `relax.${string}`>][] = [
  [/Life$/, "relax.life"],
  [/^criticalSpeed/, "relax.whirling"],
  [/^buckling|^sag|^screwLength/, "relax.length"],
  [/Speed$|^pvValue|^stepRate/, "relax.feed"],
  [/^rmsTorque/, "relax.heat"],
  [/^inertiaRatio/, "relax.inertia"],
  [/^motorBrake/, "relax.brake"],
  [/Stiffness$/, "relax.stiffness"],
  [/frequency/i, "relax.frequency"],
  [/^position|accuracy/i, "relax.accuracy"],
  [/locking/i, "relax.locking"],
  [/^endBearing|^lockNut|^driveJournal/, "relax.bearing"],
  [/StaticLoad$/, "relax.static"],
];

const NARROWING = {
  maker: "maker",
  family: "family",
  lead: "lead",
  minDiameter: "min diameter",
  maxDiameter: "max diameter",
} as const;

export function whatToRelax(checks: readonly Check[], design: WholeDesign): Text {
  const failed = checks
    .filter(({ verdict }) => verdict === "FAIL")
    .sort((one, other) => severity(other) - severity(one));
  const remedies = new Set(failed.map(({ subject }) => REMEDIES.find(([row]) => row.test(subject.key))?.[1]));
  const narrowing = (Object.keys(NARROWING) as (keyof typeof NARROWING)[]).filter((field) => design[field]);
  return sentences(
    ...[...remedies].map((key = "relax.load") => ({ key })),
    narrowing.length > 0 &&
      message("pairs.narrowed", { labels: joined(narrowing.map((one) => `"${NARROWING[one]}"`)) }),
  );
}
