import type { StiffnessPart } from "../../../src/ballscrew/nut-stiffness";
import { MELT_FACTORS } from "../../../src/ballscrew/ratings";
import { message } from "../../../src/messages/message";
import { choice } from "../design/choices";
import { declare } from "../input";
import { readToleranceClass } from "../inspection/tolerance-class";
import { between, positive, type Reader } from "./quantity";
import { KINDS } from "./units";

const readMelting = choice({
  air: ["air melted"],
  degassed: ["vacuum degassed"],
  electroslag: ["ESR", "ESU"],
  vacuum: ["vacuum remelted", "VAR"],
});

const readMeltFactor: Reader<number> = (value, notation) =>
  /\d/.test(String(value))
    ? between(KINDS.factor, MELT_FACTORS.air, MELT_FACTORS.vacuum)(value, notation)
    : MELT_FACTORS[readMelting(value)];

export const asTurns = declare(between(KINDS.factor, 0.5, 100), message("argument.turns"));
export const asUnloadedTurns = declare(between(KINDS.factor, 0, 5), message("argument.unloadedTurns"));
export const asConformity = declare(between(KINDS.factor, 0.505, 0.6), message("argument.conformity"));
export const asMeltFactor = declare(readMeltFactor, message("argument.meltFactor"));
/** The lower bound refuses a Rockwell figure. */
export const asHardness = declare(between(KINDS.hardness, 100, 1200), message("argument.hardness"));
export const asStiffnessFactor = declare(positive(KINDS.factor), message("argument.stiffnessFactor"));
export const asStiffnessPart = declare(
  choice<StiffnessPart>({ nut: [], body: [], contact: [], "two-point": [], "four-point": [], deflection: [] }),
  message("argument.stiffnessPart"),
);

/** Class 0 rates like the default, or cautiously, so a 0 may pass for a blank here. */
export const asOptionalClass = declare(readToleranceClass, message("argument.optionalClass")).optional;
