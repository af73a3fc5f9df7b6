import { figuresOf } from "../catalog/servomech/jacks/offer";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { backTorque } from "../shaft/drive";
import type { NewtonMetres, Newtons } from "../units";
import { equation, type Equation, type Working } from "../working/working";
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

/** Mod.A: the tabled torque · F/capacity. Mod.B: 1.2 · F · lead · η′_screw · η′_gear / (2000π · u). */
export function brakeTorque(jack: Jack, force: Newtons): BrakeTorque {
  const { brake, leastBrakeTorque: floor } = figuresOf(jack);
  const load = Math.abs(force);
  const shared = (torque: NewtonMetres): Equation["quantities"] => ({
    T_F: quantity(torque, "N·m"),
    T_Fmin: quantity(floor, "N·m"),
    F: quantity(load, "N"),
  });
  if ("atCapacity" in brake) {
    const torque = Math.max((brake.atCapacity * load) / jack.capacity, floor);
    const working = (): Working => ({
      steps: [
        equation("T_F = max(T_Fmax·F / F_max, T_Fmin)", {
          ...shared(torque),
          T_Fmax: quantity(brake.atCapacity, "N·m"),
          F_max: quantity(jack.capacity, "N"),
        }),
      ],
    });
    return { torque, floor, working };
  }
  const { screwReverse, gearReverse } = brake;
  if (gearReverse === undefined) {
    const working = (): Working => ({
      steps: [equation("T_F = T_Fmin", shared(floor), message("jackBrake.minimum"))],
    });
    return { torque: floor, floor, working };
  }
  const torque = Math.max((BRAKE_MARGIN * backTorque(load, jack.lead, screwReverse * gearReverse)) / jack.ratio, floor);
  const working = (): Working => ({
    steps: [
      equation("T_F = max(S·F·P_h·η_s′·η_g′ / (2·π·u), T_Fmin)", {
        ...shared(torque),
        S: BRAKE_MARGIN,
        P_h: quantity(jack.lead, "mm"),
        "η_s′": screwReverse,
        "η_g′": gearReverse,
        u: jack.ratio,
      }),
    ],
  });
  return { torque, floor, working };
}
