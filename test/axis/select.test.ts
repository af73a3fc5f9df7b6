import fc from "fast-check";
import { check, select } from "../../functions/axis";
import { check as checkBall } from "../../functions/ballscrew";
import { check as checkMotor } from "../../functions/motor";
import { cycle } from "../../functions/screw";
import { check as checkSliding } from "../../functions/tr";

const overall = (table) => table.find(([name]) => name === "Overall")![5];
const rowsOf = (table) =>
  table.slice(1).map(([screw, motor, size, , governing, utilisation, verdict, , notes]) => ({
    screw,
    motor,
    size,
    governing,
    utilisation,
    verdict,
    notes,
  }));

const THK_LOAD = [
  ["mass", 80],
  ["orientation", "horizontal"],
  ["guide friction", 0.003],
];
const THK_SCREW = [
  ["length", 1100],
  ["mounting", 3],
  ["life hours", 30000],
  ["shock", 1.5],
];
const THK_MOVES = [
  [1000, 1000, 6667, 15, 0],
  [-1000, 1000, 6667, 15, 5.2],
];
const LIFT = [
  ["mass", 100],
  ["orientation", "vertical"],
];
const LIFT_MOVES = [
  [200, 20, 200, 0, 100],
  [-200, 20, 200, 0, 100],
];

describe("AXIS.SELECT over the built-in parts", () => {
  test.each([
    ["THK's horizontal axis", THK_LOAD, THK_SCREW, THK_MOVES, checkBall],
    [
      "a lift",
      LIFT,
      [
        ["length", 400],
        ["mounting", 3],
        ["life hours", 20000],
      ],
      LIFT_MOVES,
      checkBall,
    ],
    [
      "a self-locking lift",
      LIFT,
      [
        ["length", 400],
        ["mounting", 3],
        ["self-locking", "static"],
      ],
      LIFT_MOVES,
      checkSliding,
    ],
  ])("every OK pair for %s passes the three checks", (_, load, screwDesign, moves, checkScrew) => {
    const design = [...load, ...screwDesign];
    const spectrum = cycle(moves, load);
    const passing = rowsOf(select(design, moves)).filter(({ verdict }) => verdict === "OK");
    expect(passing.length).toBeGreaterThan(2);
    for (const { screw, motor } of passing) {
      const drive = [
        ["screw", screw],
        ["moved mass", load[0][1]],
        ...screwDesign.filter(([label]) => label === "length" || label === "mounting"),
      ];
      expect([
        screw,
        motor,
        overall(check([[screw]], [[motor]], design, moves)),
        overall(checkScrew([[screw]], screwDesign, spectrum)),
        overall(checkMotor([[motor]], drive, spectrum)),
      ]).toEqual([screw, motor, "OK", "OK", "OK"]);
    }
  });

  test("the rows are alternatives", () => {
    const rows = rowsOf(select([...THK_LOAD, ...THK_SCREW], THK_MOVES));
    const kinds = (of: (row: (typeof rows)[0]) => string) => new Set(rows.map(of)).size;
    expect(kinds(({ size, motor }) => size + motor)).toBe(10);
    expect(kinds(({ motor }) => motor)).toBeGreaterThan(2);
    expect(kinds(({ size }) => size.split("x")[1])).toBeGreaterThan(2);
    expect(kinds(({ screw }) => screw.split(" ")[0])).toBeGreaterThan(1);
  });

  test("where nothing passes, Notes name the requirement", () => {
    const rows = rowsOf(select([...THK_LOAD, ["length", 1100], ["inertia ratio", 0.1]], THK_MOVES));
    expect(rows.every(({ verdict }) => verdict === "FAIL")).toBe(true);
    expect(rows[0].notes).toContain('"inertia ratio"');
  });
});

const COLUMNS = [
  "Part",
  "Type",
  "Size",
  "Nominal diameter",
  "Lead",
  "Root diameter",
  "Ca",
  "C0a",
  "Rated torque",
  "Holding torque",
  "Peak torque",
  "Rated speed",
  "Max speed",
  "Rotor inertia",
  "Brake torque",
  "Torque at 300",
  "Torque at 2000",
];
const asRow = (part: Record<string, unknown>) => COLUMNS.map((name) => part[name] ?? "");
const RANKS = ["OK", "OPEN", "FAIL"];

const nuts = fc.array(
  fc.tuple(fc.constantFrom(12, 16, 25), fc.constantFrom(5, 10, 20), fc.integer({ min: 10, max: 40 })),
  { minLength: 2, maxLength: 5 },
);
const motors = fc.array(
  fc.tuple(
    fc.constantFrom(0.2, 0.5, 1, 2, 5),
    fc.integer({ min: 1, max: 8 }),
    fc.boolean(),
    fc.constantFrom("servo", "servo", "stepper"),
  ),
  { minLength: 2, maxLength: 4 },
);
const axes = fc.record({
  mass: fc.integer({ min: 5, max: 120 }),
  orientation: fc.constantFrom("horizontal", "vertical", 30),
  feed: fc.constantFrom(30, 200, 600),
  acceleration: fc.constantFrom(300, 2000, 12000),
  force: fc.constantFrom(0, 300),
  pause: fc.constantFrom(0, 3),
  extra: fc.constantFrom(
    [],
    [["gear ratio", 2]],
    [["friction torque", 0.1]],
    [["inertia ratio", 40]],
    [["preload", "5 %"]],
  ),
});

test("AXIS.SELECT finds what trying every pair finds", () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      nuts,
      motors,
      axes,
      (nutFigures, motorFigures, { mass, orientation, feed, acceleration, force, pause, extra }) => {
        const screws = nutFigures.map(([diameter, lead, strength], index) => ({
          Part: `Nut${index}`,
          Type: "ball nut",
          Size: `${diameter}x${lead}`,
          "Nominal diameter": diameter,
          Lead: lead,
          "Root diameter": diameter - 3,
          Ca: strength * diameter ** 2,
          C0a: 2 * strength * diameter ** 2,
        }));
        const drives = motorFigures.map(([torque, rotor, hasBrake, type], index) => ({
          torque,
          Part: `Motor${index}`,
          Type: "motor",
          "Rotor inertia": 2e-5 * rotor * torque,
          "Brake torque": hasBrake ? 2 * torque : "",
          ...(type === "servo"
            ? { "Rated torque": torque, "Peak torque": 3 * torque, "Rated speed": 3000, "Max speed": 5000 }
            : { "Holding torque": torque, "Torque at 300": 0.8 * torque, "Torque at 2000": 0.3 * torque }),
        }));
        const catalog = [COLUMNS, ...screws.map(asRow), ...drives.map(asRow)];
        const design = [
          ["mass", mass],
          ["orientation", orientation],
          ["guide friction", 0.01],
          ["length", 600],
          ["mounting", 3],
          ["life hours", 5000],
          ...extra,
        ];
        const moves = [
          [400, feed, acceleration, force, pause],
          [-400, feed, acceleration, 0, pause],
        ];
        const every = screws
          .flatMap((screw) =>
            drives.map((motor) => {
              const verdict = overall(check([[screw.Part]], [[motor.Part]], design, moves, catalog));
              const rank = 1e6 * RANKS.indexOf(verdict) + 1e4 * motor.torque + screw["Nominal diameter"];
              return { screw: screw.Part, motor: motor.Part, choice: `${screw.Size} ${motor.Part}`, verdict, rank };
            }),
          )
          .sort((one, other) => one.rank - other.rank);
        const selected = (count: number) =>
          rowsOf(select(design, moves, catalog, [[count]])).map((row) => {
            const tried = every.find(({ screw, motor }) => screw === row.screw && motor === row.motor)!;
            expect(row.verdict).toBe(tried.verdict);
            return tried;
          });
        const all = selected(100);
        seen.add(every[0].verdict);
        expect(all[0].verdict).toBe(every[0].verdict);
        if (every[0].verdict === "FAIL") return;
        const best = every.filter(
          (pair) => pair.verdict !== "FAIL" && pair === every.find(({ choice }) => choice === pair.choice),
        );
        expect(all.map(({ rank }) => rank)).toEqual(best.map(({ rank }) => rank));
        expect(all.map(({ choice }) => choice).sort()).toEqual(best.map(({ choice }) => choice).sort());
        expect(selected(1)[0].rank).toBe(every[0].rank);
      },
    ),
    { seed: 7, numRuns: 50, endOnFailure: true },
  );
  expect([...seen].sort()).toEqual(["FAIL", "OK", "OPEN"]);
});
