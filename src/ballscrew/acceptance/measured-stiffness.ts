import { type Calculation } from "../../design/calculation";
import { atLeast, type Check } from "../../design/check";
import { rule, UNBOUNDED, type Rule } from "../../design/rule";
import { InputError } from "../../errors";
import { type Language } from "../../messages/catalogs";
import { message } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import type { Newtons } from "../../units";
import type { Equation } from "../../working/working";
import { equation } from "../../working/working";

const UNDER_LIGHT_LOAD = rule("measuredStiffness1", "N/µm", UNBOUNDED);
const UNDER_HEAVY_LOAD = rule("measuredStiffness2", "N/µm", UNBOUNDED);

/** N/µm. Well above any ball nut, and well below what deflections in mm give when read as µm. */
const IMPLAUSIBLE = 20_000;

function stiffnessCheck(about: Rule, value: number, wanted: number | undefined, formula: Equation): Check {
  if (value > IMPLAUSIBLE)
    throw new InputError(
      message("measuredStiffness.implausible", { name: about.name, value: quantity(value, "N/µm") }),
    );
  if (wanted !== undefined) return atLeast(about.on(), value, wanted, () => ({ steps: [formula] }));
  return {
    subject: about,
    value,
    verdict: "OPEN",
    working: () => ({ steps: [formula, message("measuredStiffness.noLimit")] }),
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
      message("measuredStiffness.notAbove", { second: quantity(second, "µm"), first: quantity(first, "µm") }),
    );
  const [light, heavy] = [preload / first, (3 * preload) / (second - first)];
  const quantities = {
    R_nu1: quantity(light, "N/µm"),
    R_nu2: quantity(heavy, "N/µm"),
    F_pr: quantity(preload, "N"),
    "Δl₁": quantity(first, "µm"),
    "Δl₂": quantity(second, "µm"),
  };
  const checks = [
    stiffnessCheck(UNDER_LIGHT_LOAD, light, wanted, equation("R_nu1 = F_pr / Δl₁", quantities)),
    stiffnessCheck(UNDER_HEAVY_LOAD, heavy, wanted, equation("R_nu2 = 3·F_pr / (Δl₂ − Δl₁)", quantities)),
  ];
  return { title: message("measuredStiffness.title", { preload: quantities.F_pr }), checks, style: { language } };
}
