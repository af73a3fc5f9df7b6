import { figuresOf } from "../catalog/servomech/jacks/offer";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { backTorque } from "../shaft/drive";
import type { NewtonMetres, Newtons } from "../units";
import { equation, type Working } from "../working/working";
import type { Jack } from "./jack";

/** The margin in Servomech's brake formula. */
const BRAKE_MARGIN = 1.2;

export interface BrakeTorque {
  /** What a brake at the input must hold, which is never less than `floor` */
  torque: NewtonMetres;
  /** T_Fmin, since vibration and shock loosen even a gear that ideally locks */
  floor: NewtonMetres;
  /** Ends with T_F */
  working(): Working;
}

/** The largest of Servomech's formula (section 3.12), the size's minimum and, for Mod.A, the tabled torque. */
export function brakeTorque(jack: Jack, force: Newtons): BrakeTorque {
  const { brake, leastBrakeTorque: floor } = figuresOf(jack);
  const { atCapacity, screwReverse, gearReverse } = brake;
  const load = Math.abs(force);
  const byFormula = (BRAKE_MARGIN * backTorque(load, jack.lead, screwReverse * (gearReverse ?? 0))) / jack.ratio;
  const torque = Math.max(byFormula, ((atCapacity ?? 0) * load) / jack.capacity, floor);
  const working = (): Working => {
    const quantities = {
      T_F: quantity(torque, "N·m"),
      T_Fmin: quantity(floor, "N·m"),
      T_Fmax: quantity(atCapacity ?? 0, "N·m"),
      F: quantity(load, "N"),
      F_max: quantity(jack.capacity, "N"),
      S: BRAKE_MARGIN,
      P_h: quantity(jack.lead, "mm"),
      "η_s′": screwReverse,
      "η_g′": gearReverse ?? 0,
      u: jack.ratio,
    };
    if (gearReverse === undefined)
      return {
        steps: [
          atCapacity
            ? equation("T_F = max(T_Fmax·F / F_max, T_Fmin)", quantities)
            : equation("T_F = T_Fmin", quantities, message("jackBrake.minimum")),
        ],
      };
    return {
      steps: [
        atCapacity
          ? equation(
              "T_F = max(T_Fmax·F / F_max, S·F·P_h·η_s′·η_g′ / (2·π·u), T_Fmin)",
              quantities,
              message("jackBrake.larger"),
            )
          : equation("T_F = max(S·F·P_h·η_s′·η_g′ / (2·π·u), T_Fmin)", quantities),
      ],
    };
  };
  return { torque, floor, working };
}
