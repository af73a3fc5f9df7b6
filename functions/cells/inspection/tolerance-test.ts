import { TOLERANCE_TESTS, type ToleranceTest } from "../../../src/ballscrew/acceptance/tolerance-tests";
import { InputError } from "../../../src/errors";
import { message, oneOf } from "../../../src/messages/message";
import { located, shown } from "../errors";
import { declare } from "../input";
import { positive, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";

const WANTED = message("acceptanceInput.test");

const NAMES = new Map<string, ToleranceTest>([
  ...TOLERANCE_TESTS.map((test) => [test.toLowerCase(), test] as const),
  ["vup", "E2"],
  ["vu", "E2"],
  ["v300", "E3"],
  ["v300p", "E3"],
  ["v2pi", "E4"],
  ["v2pip", "E4"],
]);

// `choice` ignores punctuation, which would confuse E1.1 with E11 and E1.2 with E12.
const readTest: Reader<ToleranceTest> = (value) => {
  const name = String(value)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(\d)[\s,_]+(\d)/, "$1.$2")
    .replace(/[\s_]/g, "")
    .replace("π", "pi");
  const test = NAMES.get(name);
  if (test) return test;
  if (name === "e13") throw new InputError(message("acceptanceInput.noStiffnessLimit"));
  const variants = TOLERANCE_TESTS.filter((each) => each.toLowerCase().startsWith(`${name}.`));
  if (variants.length > 0)
    throw new InputError(message("acceptanceInput.twoTests", { value: shown(value), variants: oneOf(variants) }));
  throw new InputError(message("acceptanceInput.unknownTest", { value: shown(value), wanted: WANTED }));
};

export const asToleranceTest = declare(readTest, WANTED);

/** A size is read once its test is known: it is a torque for E12, and otherwise a length. */
export const asTestSize = declare(
  (value, notation) =>
    (test: ToleranceTest): number => {
      try {
        return positive(test === "E12" ? KINDS.torque : KINDS.length)(value, notation);
      } catch (error) {
        throw located(error, "size");
      }
    },
  message("acceptanceInput.size"),
);
