import { type Calculation } from "../../design/calculation";
import { atLeast, type Check } from "../../design/check";
import { writerFor, type Language, type Phrase } from "../../design/text";
import { InputError } from "../../errors";
import type { Newtons } from "../../units";
import { figure } from "../../wording";

/** N/µm. Well above any ball nut, and well below what deflections in mm give when read as µm. */
const IMPLAUSIBLE = 20_000;

function stiffnessCheck(name: string, value: number, wanted: number | undefined, formula: Phrase): Check {
  if (value > IMPLAUSIBLE)
    throw new InputError(`${name} would be ${figure(value)} N/µm, beyond any ball nut. Give the deflections in µm.`);
  const subject = { name: [name, `Steifigkeit ${name}`], unit: "N/µm", source: () => "ISO 3408-3, E13" } as const;
  const working: Phrase = (text) => text.math`${formula(text)} = ${value} N/µm.`;
  if (wanted !== undefined) return atLeast(subject, value, wanted, working);
  return {
    subject,
    value,
    verdict: "OPEN",
    working: (text) =>
      working(text) +
      text.say(
        " The standard sets no limit: give the stiffness that was agreed.",
        " Die Norm nennt keine Grenze: die vereinbarte Steifigkeit angeben.",
      ),
  };
}

/**
 * A nut's stiffness in N/µm from its deflections in µm, each from full push to full pull: `first` under ±0.5 times
 * the preload and `second` under ±2 times. ISO 3408-3, test E13.
 */
export function measuredStiffnessCalculation(
  preload: Newtons,
  first: number,
  second: number,
  wanted?: number,
  language?: Language,
): Calculation {
  if (second <= first)
    throw new InputError(
      `deflection2: ${figure(second)} µm is not above deflection1, ${figure(first)} µm. Give the deflection under ±2 times the preload.`,
    );
  const checks = [
    stiffnessCheck("Rnu1", preload / first, wanted, ({ math }) => math`F_pr/Δl_1 = ${preload}/${first}`),
    stiffnessCheck(
      "Rnu2",
      (3 * preload) / (second - first),
      wanted,
      ({ math }) => math`3 · F_pr/(Δl_2 − Δl_1) = 3 · ${preload}/(${second} − ${first})`,
    ),
  ];
  const { say, math } = writerFor(language);
  return {
    title: math`${say("Nut with a preload of", "Mutter mit Vorspannung")} ${preload} N`,
    checks,
    style: { language },
  };
}
