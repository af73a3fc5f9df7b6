import { BALL_SCREW_YIELD_STRENGTH } from "../catalog/screw-of";
import { atMost, type Check } from "../design/check";
import type { BallDesign } from "../design/design";
import { DEFAULT_BEARING_EFFICIENCY } from "../design/drive-rows";
import type { Duty } from "../design/duty";
import { rule } from "../design/rule";
import { outsideSteelTemperature } from "../design/shaft-ranges";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { drivingTorque } from "../shaft/drive";
import { equivalentStress } from "../shaft/section";
import { equation } from "../working/working";
import { practicalEfficiency, type BallOffer } from "./offer";
import type { ScrewEnd } from "./screw-ends";

const DRIVE_JOURNAL = rule("driveJournal", "N/mm²", (design: BallDesign) => [outsideSteelTemperature(design)]);

/** Torsion alone, since the journal lies beyond the bearing that takes the thrust. Its limit is that of the core. */
export function journalRows({ drive }: ScrewEnd, offer: BallOffer, design: BallDesign, { peak }: Duty): Check[] {
  if (!drive) return [];
  const { bearingEfficiency = DEFAULT_BEARING_EFFICIENCY } = design;
  const efficiency = practicalEfficiency(offer) * bearingEfficiency;
  const torque = drivingTorque(peak, offer.lead, efficiency);
  const section = drive.underKeyway ?? drive.diameter;
  const stress = equivalentStress(section, 0, torque);
  const strength = offer.shaft?.yieldStrength ?? BALL_SCREW_YIELD_STRENGTH;
  const limit = strength / 2;
  return [
    atMost(DRIVE_JOURNAL.on(design), stress, limit, () => {
      const quantities = {
        T: quantity(torque, "N·m"),
        F: quantity(peak, "N"),
        P_h: quantity(offer.lead, "mm"),
        η: efficiency,
        σ: quantity(stress, "N/mm²"),
        d: quantity(section, "mm"),
        σ_lim: quantity(limit, "N/mm²"),
        R_e: quantity(strength, "N/mm²"),
      };
      const diameter = quantity(drive.diameter, "mm");
      return {
        steps: [
          equation("T = F·P_h / (2·π·η)", quantities),
          equation(
            "σ = √(3)·16·T / (π·d³)",
            quantities,
            message(drive.underKeyway ? "driveJournal.keyed" : "driveJournal.plain", { diameter }),
          ),
          equation("σ_lim = R_e / 2", quantities, message("ballDrive.halfYield")),
          message(stress > limit ? "driveJournal.tooThin" : "driveJournal.unchecked"),
        ],
      };
    }),
  ];
}
