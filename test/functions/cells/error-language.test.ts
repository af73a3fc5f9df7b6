import { customFunctions } from "../../../functions";
import { CellError, isError, type Cell, type Range } from "../../../functions/cells/cell";
import { JACK_LABELS } from "../../../functions/cells/design/jack-labels";
import { BALL_LABELS, SLIDING_LABELS } from "../../../functions/cells/design/labels";
import { MOTOR_LABELS } from "../../../functions/cells/design/motor-labels";
import { setDisplayLanguage } from "../../../functions/display-language";
import signatures from "../../../functions/generated/functions.json";

const run = (name: string, ...args: (Cell | Range)[]) =>
  customFunctions[name](...args.map((argument) => (Array.isArray(argument) ? argument : [[argument]])));

function messageOf(name: string, ...args: (Cell | Range)[]) {
  const [[cell]] = run(name, ...args);
  expect(cell).toBeInstanceOf(CellError);
  return (cell as CellError).message;
}

const design = (rows: Record<string, Cell>): Range => Object.entries(rows);

const ENGLISH =
  /\b(?:the|is|are|it|its|of|or|and|not|no|give|use|write|with|for|from|to|such|as|has|needs?|row|column|blank|number|unit|above|below|than|must)\b/i;
/** Quotes hold what the user typed or should type, and a message starts with its argument's name. */
const holdsEnglish = (message: string) => ENGLISH.test(message.replace(/"[^"]*"|^\w+:/g, ""));
const BAD = [null, true, -5, 1e-7, 1e9, 1e30, "xyz", "5 xyz", "5 kg", "3 tons", "5 TPI", "1/2", "7.500", "99x99"];

afterEach(() => setDisplayLanguage("en"));

describe("the language of an error", () => {
  it("is the design's, even where an earlier row is the bad one", () => {
    expect(messageOf("TR.SELECT", design({ force: "xyz", Sprache: "Deutsch" }))).toMatch(/Zeile 1 \(Kraft\)/);
    expect(messageOf("TR.CHECK", null, design({ force: 1000, language: "de" }))).toMatch(/leer/);
  });

  it("is that of the language argument", () => {
    expect(messageOf("BALLSCREW.MEASUREDSTIFFNESS", "xyz", 5, 21, null, "de")).toMatch(/keine Zahl/);
  });

  it("is the host's, unless the design names one", () => {
    expect(holdsEnglish(messageOf("SCREW.SPEED", "xyz", 5))).toBe(true);
    setDisplayLanguage("de-CH");
    expect(messageOf("SCREW.SPEED", "xyz", 5)).toMatch(/keine Zahl/);
    expect(messageOf("TR.SELECT", design({ force: "xyz", language: "en" }))).toMatch(/not a number/);
    setDisplayLanguage("fr-FR");
    expect(messageOf("SCREW.SPEED", "xyz", 5)).toMatch(/not a number/);
  });

  it("changes no result, and no error that passes through", () => {
    const args: [Cell, Range] = [
      "Tr24x5",
      design({
        force: "4,5 kN",
        length: 800,
        mounting: "fixed-pinned",
        feed: 10,
        "nut length": 48,
        "nut material": "Rg7",
      }),
    ];
    const english = run("TR.CHECK", ...args);
    expect(english.length).toBeGreaterThan(3);
    setDisplayLanguage("de");
    expect(run("TR.CHECK", ...args)).toEqual(english);
    expect(run("SCREW.SPEED", new CellError("#REF!", "gone"), 5)).toEqual([[new CellError("#REF!", "gone")]]);
  });
});

it("gives a limit in inches where the design asks for them", () => {
  // 10 mm is 0.3937 in.
  expect(messageOf("TR.SELECT", design({ length: "0.01 in", units: "inch" }))).toContain("0.3937 in");
  // A bare number is in mm, and so is the limit that it is compared with.
  expect(messageOf("TR.SELECT", design({ length: 5, units: "inch" }))).toContain("10 mm");
});

it.each(["friction coefficient", "Reibwert", "µ"])("hints at guide friction for a ball screw's %s", (label) => {
  expect(messageOf("BALLSCREW.SELECT", design({ mass: 100, [label]: 0.1 }))).toContain('"guide friction"');
});

describe("German errors hold no English", () => {
  function expectGerman(results: Range[]) {
    const messages = new Set(results.flat(2).flatMap((cell) => (isError(cell) ? cell.message : [])));
    expect(messages.size).toBeGreaterThan(100);
    expect([...messages].filter(holdsEnglish)).toEqual([]);
  }

  it("for a bad value in any argument", () => {
    setDisplayLanguage("de");
    // Only the first bad argument is reported, so those before it get values of several kinds.
    const calls = signatures.functions.flatMap(({ name, parameters }) =>
      parameters.flatMap((_, at) =>
        [20, "Tr24x5"].flatMap((other) =>
          BAD.map((bad) => run(name, ...parameters.map((_, index) => (index === at ? bad : other)))),
        ),
      ),
    );
    expectGerman(calls);
  });

  it.each([
    ["TR.SELECT", SLIDING_LABELS],
    ["BALLSCREW.SELECT", BALL_LABELS],
    ["JACK.SELECT", JACK_LABELS],
    ["MOTOR.SELECT", MOTOR_LABELS],
  ])("for a bad value in any row of %s", (name, labels) => {
    const names = [...Object.values(labels).map(({ names }) => names[0]), "xyz"].filter((one) => one !== "language");
    // The last row stops a value that happens to be good from starting a selection.
    expectGerman(
      names.flatMap((label) => BAD.map((bad) => run(name, design({ [label]: bad, language: "de", zz: 1 })))),
    );
  });
});
