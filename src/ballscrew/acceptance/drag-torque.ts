import { type Calculation } from "../../design/calculation";
import type { Check, Subject } from "../../design/check";
import { phrase, writerFor, type Language } from "../../design/text";
import { unproven } from "../../design/unproven";
import type { Millimetres, NewtonMetres } from "../../units";
import { dragTorqueTolerance, type ToleranceClass } from "./tolerance";
import { within } from "./within";

function subject(name: string, german: string, unit: string): Subject {
  return { name: [name, german], unit, source: () => "ISO 3408-3, E12" };
}

const ONE_READING = phrase(
  "One reading shows no variation: measure along the travel, in both directions.",
  "Ein Messwert zeigt keine Schwankung: über den Weg und in beiden Drehrichtungen messen.",
);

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
  const band = within(
    subject("Torque deviation", "Abweichung des Leerlaufdrehmoments", "%"),
    deviation,
    () => dragTorqueTolerance(toleranceClass, nominal, usefulTravel, diameter),
    ({ say, math }) =>
      say("Reading farthest from the nominal torque", "Messwert mit dem größten Abstand zum Nennwert") +
      math`: (${farthest} − ${nominal})/${nominal} = ${deviation} %; l_u/d_0 = ${usefulTravel}/${diameter}.`,
  );
  const checks: Check[] = [
    torques.length > 1 ? band : unproven(band, ONE_READING),
    {
      subject: subject("Mean torque", "Mittleres Leerlaufdrehmoment", "N·m"),
      value: torques.reduce((sum, torque) => sum + torque) / torques.length,
      working: phrase(`Mean of the readings, n = ${torques.length}.`, `Mittel der Messwerte, n = ${torques.length}.`),
    },
    {
      subject: subject("Torque variation", "Schwankung des Leerlaufdrehmoments", "%"),
      value: variation,
      working: ({ math }) => math`±(${highest} − ${lowest})/(2 · ${nominal}) = ±${variation} %.`,
    },
  ];
  const { say, math } = writerFor(language);
  const title = math`${say("Class", "Klasse")} ${toleranceClass}, T_p0 = ${nominal} N·m`;
  return { title, checks, style: { language } };
}
