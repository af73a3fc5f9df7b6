import { brakeTorque } from "../src/jack/brake";
import type { Jack } from "../src/jack/jack";
import * as performance from "../src/jack/performance";
import { asForce, asShare, asSpeed } from "./cells/arguments";
import { each } from "./cells/each";
import { asJack, asSpeedOrStart } from "./cells/parts/jacks";

function atPermittedSpeed(calculate: (jack: Jack, inputSpeed: number) => number): typeof calculate {
  return (jack, inputSpeed) => {
    performance.requirePermittedSpeed(jack, inputSpeed);
    return calculate(jack, inputSpeed);
  };
}

function withinCapacity<Rest extends unknown[]>(
  calculate: (jack: Jack, force: number, ...rest: Rest) => number,
): typeof calculate {
  return (jack, force, ...rest) => {
    performance.requirePermittedForce(jack, force);
    return calculate(jack, force, ...rest);
  };
}

/**
 * Linear speed of a jack, in mm/s.
 * @customfunction JACK.SPEED JACK.SPEED
 * @param jack A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.
 * @param inputSpeed Speed of the input shaft, min⁻¹.
 * @example =JACK.SPEED("MA 50 BS 40x10 Mod.A RV", 1500) → 35.7
 */
export function speed(jack: any[][], inputSpeed: any[][]): any[][] {
  return each(atPermittedSpeed(performance.linearSpeed), asJack({ jack }), asSpeedOrStart({ inputSpeed }));
}

/**
 * Efficiency of a jack's gear and screw as Servomech prints it, without the screw factor of 0.92.
 * @customfunction JACK.EFFICIENCY JACK.EFFICIENCY
 * @param jack A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.
 * @param inputSpeed Speed of the input shaft, min⁻¹; 0 for starting.
 * @example =JACK.EFFICIENCY("MA 50 BS 40x10 Mod.A RV", 1500) → 0.73
 */
export function efficiency(jack: any[][], inputSpeed: any[][]): any[][] {
  return each(performance.totalEfficiency, asJack({ jack }), asSpeedOrStart({ inputSpeed }));
}

/**
 * Input power at which a jack's gear lasts 10 000 hours, in kW.
 * @customfunction JACK.MAXPOWER JACK.MAXPOWER
 * @param jack A jack such as "HS 50 R2 BS 40x10", or its whole order code.
 * @param inputSpeed Speed of the input shaft, min⁻¹: at least 100, or 250 for HS.
 * @example =JACK.MAXPOWER("HS 50 R2 BS 40x10", 1500) → 13
 */
export function maxPower(jack: any[][], inputSpeed: any[][]): any[][] {
  return each(atPermittedSpeed(performance.maxPower), asJack({ jack }), asSpeed({ inputSpeed }));
}

/**
 * Torque at a jack's input that lifts a load, in N·m.
 * @customfunction JACK.TORQUE JACK.TORQUE
 * @param jack A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.
 * @param force Axial force, N, up to the jack's capacity.
 * @param inputSpeed Speed of the input shaft, min⁻¹; 0 for the starting torque.
 * @param [screwFactor] Multiplies the efficiency. Default 0.92, as in Servomech's tables.
 * @example =JACK.TORQUE("MA 50 BS 40x10 Mod.A RV", 35000, 1500) → 11.8
 * @example =JACK.TORQUE("MA 50 BS 40x10 Mod.A RV", 50000, 0) → 20.6
 */
export function torque(jack: any[][], force: any[][], inputSpeed: any[][], screwFactor?: any[][]): any[][] {
  return each(
    withinCapacity(performance.inputTorque),
    asJack({ jack }),
    asForce({ force }),
    asSpeedOrStart({ inputSpeed }),
    asShare.optional({ screwFactor }),
  );
}

/**
 * Power at a jack's input that lifts a load, in kW. Compare it with JACK.MAXPOWER.
 * @customfunction JACK.POWER JACK.POWER
 * @param jack A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.
 * @param force Axial force, N, up to the jack's capacity.
 * @param inputSpeed Speed of the input shaft, min⁻¹.
 * @param [screwFactor] Multiplies the efficiency. Default 0.92, as in Servomech's tables.
 * @example =JACK.POWER("MA 50 BS 40x10 Mod.A RV", 50000, 1500) → 2.66
 */
export function power(jack: any[][], force: any[][], inputSpeed: any[][], screwFactor?: any[][]): any[][] {
  return each(
    withinCapacity(performance.inputPower),
    asJack({ jack }),
    asForce({ force }),
    asSpeed({ inputSpeed }),
    asShare.optional({ screwFactor }),
  );
}

/**
 * Torque that a brake at a jack's input must hold at rest, in N·m. No ball-screw jack is self-locking.
 * @customfunction JACK.BRAKE JACK.BRAKE
 * @param jack A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.
 * @param force Axial force, N, up to the jack's capacity.
 * @example =JACK.BRAKE("MA 50 BS 40x10 Mod.A RV", 25000) → 4.3
 */
export function brake(jack: any[][], force: any[][]): any[][] {
  return each(
    withinCapacity((jack, force) => brakeTorque(jack, force).torque),
    asJack({ jack }),
    asForce({ force }),
  );
}
