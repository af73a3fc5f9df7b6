import { type Calculation } from "../../design/calculation";
import { subject, type Check } from "../../design/check";
import { rule } from "../../design/rule";
import { type Language } from "../../messages/catalogs";
import { message } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import type { Millimetres, NewtonMetres } from "../../units";
import { equation } from "../../working/working";
import { dragTorqueTolerance, type ToleranceClass } from "./tolerance";
import { within } from "./within";

const DEVIATION = rule("torqueDeviation", "%", (readings: number) => [
  readings < 2 && message("torqueDeviation.oneReading"),
]);

/** Every reading must lie within ±ΔT_pp of the nominal drag torque T_p0. ISO 3408-3, test E12. */
export function dragTorqueCalculation(
  torques: readonly NewtonMetres[],
  nominal: NewtonMetres,
  toleranceClass: ToleranceClass,
  usefulTravel: Millimetres,
  diameter: Millimetres,
  language?: Language,
): Calculation {
  const highest = torques.reduce((most, torque) => Math.max(most, torque));
  const lowest = torques.reduce((least, torque) => Math.min(least, torque));
  const farthest = highest - nominal >= nominal - lowest ? highest : lowest;
  const deviation = (100 * (farthest - nominal)) / nominal;
  const variation = (100 * (highest - lowest)) / (2 * nominal);
  const total = torques.reduce((sum, torque) => sum + torque);
  const mean = total / torques.length;
  const quantities = {
    ΔT: quantity(deviation, "%"),
    T: quantity(farthest, "N·m"),
    T_p0: quantity(nominal, "N·m"),
    λ: usefulTravel / diameter,
    l_u: quantity(usefulTravel, "mm"),
    "d₀": quantity(diameter, "mm"),
    T_m: quantity(mean, "N·m"),
    ΣT: quantity(total, "N·m"),
    n: torques.length,
    ΔT_a: quantity(variation, "%"),
    T_max: quantity(highest, "N·m"),
    T_min: quantity(lowest, "N·m"),
  };
  const band = within(
    DEVIATION.on(torques.length),
    deviation,
    () => dragTorqueTolerance(toleranceClass, nominal, usefulTravel, diameter),
    () => ({
      steps: [
        equation("ΔT = (T − T_p0) / T_p0", quantities, message("torqueDeviation.farthest")),
        equation("λ = l_u / d₀", quantities, message("torqueDeviation.slenderness")),
      ],
    }),
  );
  const checks: Check[] = [
    band,
    {
      subject: subject("meanDragTorque", "N·m"),
      value: mean,
      working: () => ({ steps: [equation("T_m = ΣT / n", quantities, message("meanDragTorque.readings"))] }),
    },
    {
      subject: subject("torqueVariation", "%"),
      value: variation,
      working: () => ({
        steps: [equation("ΔT_a = (T_max − T_min) / (2·T_p0)", quantities, message("torqueVariation.eitherWay"))],
      }),
    },
  ];
  const title = message("torqueDeviation.title", { toleranceClass, nominal: quantities.T_p0 });
  return { title, checks, style: { language } };
}
