import { call, expectNear, failure, onDesktop } from "../call";

const _ = null;
const KAMMERER = [
  [7500, 1200, 25],
  [25000, 60, 40],
  [18000, 150, 35],
];

describe.each([
  ["no header", KAMMERER],
  [
    "no header, but names, a title and empty rows",
    [["Z axis", _, _, _], [_, _, _, _], ...KAMMERER.map((row) => ["phase", ...row]), [_, _, _, _]],
  ],
  [
    "symbols in another order, units below",
    [
      ["t", "n", "F"],
      ["s", "min⁻¹", "daN"],
      [25, 1200, 750],
      [40, 60, 2500],
      [_, _, _],
      [35, 150, 1800],
    ],
  ],
  [
    "German text",
    [
      ["Lastkollektiv Z-Achse", _, _, _],
      [_, _, _, _],
      ["Belastungsart", "Kraft [kN]", "Drehzahl [1/min]", "Zeitanteil [%]"],
      ["Eilgang", "7,5", "1.200", "25"],
      ["Schruppen", "25", "60", "40"],
      ["Schlichten", "18", "150", "35"],
      ["Summe", _, _, "100"],
    ],
  ],
  [
    "cells formatted as per cent",
    [
      ["No.", "Force F in N", "Speed (rpm)", "Time share %"],
      [1, 7500, 1200, 0.25],
      [2, 25000, 60, 0.4],
      [3, 18000, 150, 0.35],
      [4, _, _, _],
      [_, _, _, 1],
    ],
  ],
  [
    "row numbers without a header",
    [
      [_, "F/kN", "n", "Dauer"],
      [1, 7.5, 1200, 25],
      [2, 25, -60, 40],
      [3, 18, 150, 35],
    ],
  ],
  [
    "units in the cells",
    [
      ["7.5 kN", "20 1/s", "25 %"],
      [25000, 60, "40 %"],
      ["18 kN", 150, "35 %"],
    ],
  ],
  [
    "feeds for a lead of 10",
    [
      ["Load", "Speed [m/min]", "Time"],
      [7500, 12, 25],
      [25000, 0.6, 40],
      [18000, 1.5, 35],
    ],
  ],
  [
    "travel and feed",
    [
      ["force", "feed", "travel [m]"],
      [7500, 200, 5],
      [25000, 10, 0.4],
      [18000, 25, 0.875],
    ],
  ],
  [
    "travel and speed",
    [
      ["force", "speed", "Weg"],
      [7500, 1200, 5000],
      [25000, 60, 400],
      [18000, 150, 875],
    ],
  ],
  [
    "travel and time",
    [
      ["force", "travel", "time"],
      [7500, 5000, 25],
      [25000, 400, 40],
      [18000, 875, 35],
    ],
  ],
  [
    "speed and feed, time and share",
    [
      ["F", "v", "n", "t", "q"],
      [7500, 200, 1200, 5, 25],
      [25000, 10, 60, 8, 40],
      [18000, 25, 150, 7, 35],
    ],
  ],
  [
    "timestamps",
    [
      ["timestamp", "force", "speed"],
      [0, 7500, 1200],
      [25, 25000, 60],
      [65, 18000, 150],
      [100, 0, 0],
    ],
  ],
  [
    "a subheading and a column of remarks",
    [["force", "speed", "time", "by whom"], ["Cutting", _, _, _], ...KAMMERER.map((row) => [...row, "sales"])],
  ],
])("Kammerer's life example with %s", (_name, range) => {
  test.each([
    ["on the web", range],
    ["on the desktop", onDesktop(range)],
  ])("%s", (_host, cells) => {
    expectNear(call("BALLSCREW.MEANLOAD", cells), 12897, 1e-4);
    expectNear(call("BALLSCREW.MEANSPEED", cells, 10), 376.5);
  });
});

test("a mass is its weight, and pauses slow the mean speed", () => {
  const range = [
    ["mass", "feed", "time"],
    [600, 100, 7],
    [_, _, 30],
    [350, 100, 7],
    [0, 0, 76],
  ];
  expectNear(call("BALLSCREW.MEANLOAD", range), 9.80665 * Math.cbrt((600 ** 3 + 350 ** 3) / 2));
  expectNear(call("BALLSCREW.MEANSPEED", range, 5), (1200 * 14) / 120);
});

test("a trace may start at rest", () => {
  expectNear(
    call("BALLSCREW.MEANSPEED", [
      ["timestamp", "F", "n"],
      [0, 0, 0],
      [3, 10, 100],
      [4, 0, 0],
    ]),
    25,
  );
});

test("a pause as long as the motion is not taken for a total", () => {
  expectNear(
    call("BALLSCREW.MEANSPEED", [
      [10, 100, 7],
      [20, 100, 7],
      [0, 0, 14],
    ]),
    50,
  );
});

test("a ramp counts as (min + 2 max) / 3, and one through zero as two", () => {
  const ramp = (from, to) => [
    ["force", "force to", "time"],
    [from, to, 1],
  ];
  expectNear(call("BALLSCREW.MEANLOAD", ramp(3000, 6000)), 5000);
  expectNear(call("BALLSCREW.MEANLOAD", ramp(-6000, -3000)), 5000);
  expectNear(call("BALLSCREW.MEANLOAD", ramp(3000, _)), 3000);
  expectNear(call("BALLSCREW.MEANLOAD", ramp(-3000, 9000)), Math.cbrt(0.25 * 2000 ** 3 + 0.75 * 6000 ** 3));
});

const rising = (header) => [
  ["force", "speed", header],
  ...Array.from({ length: 21 }, (_row, index) => [100, 10, index + 1]),
];

test("rising times pass as durations when they say so", () => {
  expectNear(call("BALLSCREW.MEANLOAD", rising("duration")), 100);
  expectNear(call("BALLSCREW.MEANLOAD", rising("time").slice(0, 6)), 100);
});

test.each([
  [rising("time").slice(0, 7), /"timestamp" .* "duration"/],
  [
    [
      ["F", "n", "q"],
      ["7.500", "1.200", 100],
    ],
    /row 2, column 1 \(force\) of its range: "7.500" reads two ways/,
  ],
  [[["force", "sped", "time"], ...KAMMERER], /column 2 .* "sped"/],
  [[["eins", "zwei", "drei"], ...KAMMERER], /header "eins"/],
  [[["force [mm]", "speed", "time"], ...KAMMERER], /column 1 .* unit of a length/],
  [[["force [N]", "speed", "time"], ["kN", "rpm", "s"], ...KAMMERER], /two units/],
  [[["force", "speed", "time"], ["kilo", "rpm", "s"], ...KAMMERER], /"kilo" is not a known unit/],
  [[["force", "mass", "time"], ...KAMMERER], /same thing/],
  [[["force", "speed", "share"], ...KAMMERER.slice(1)], /add up to 75 %/],
  [
    [
      ["force", "speed"],
      [1, 2],
    ],
    /no column for time/,
  ],
  [
    [
      ["speed", "time"],
      [1, 2],
    ],
    /no column for the load/,
  ],
  [
    [
      ["force", "speed", "time"],
      [_, _, _],
    ],
    /no phases/,
  ],
  [
    [
      ["F", "v", "n", "t"],
      [1, 200, 1200, 5],
      [1, 10, 120, 8],
    ],
    /row 3: .* same lead/,
  ],
  [
    [
      ["F", "v", "s", "t"],
      [1, 200, 100, 5],
    ],
    /do not agree/,
  ],
  [
    [
      ["F", "t", "q"],
      [1, 1, 50],
      [2, 3, 50],
    ],
    /does not match/,
  ],
  [
    [
      ["timestamp", "F"],
      [5, 1],
      [4, 1],
    ],
    /row 3: its timestamp/,
  ],
  [[...KAMMERER, [9000, 100, 0]], /row 4 has no time/],
  [[...KAMMERER, [9000, 100, -1]], /row 4: its time/],
  [[...KAMMERER, [9000, _, 1]], /row 4 has no speed/],
  [[...KAMMERER, [_, 100, 1]], /row 4 has no force/],
  [[...KAMMERER, ["lots", 100, 1]], /row 4, column 1 .* "lots"/],
  [[["lots", 100, 1]], /"lots"/],
  [[...KAMMERER, [0, 0, 100]], /"Total" or "Pause"/],
  [[[1, 2, 3, 4]], /no header/],
  [[[1], [2]], /no header/],
  [[[100, 0, 1]], /never moves/],
  [[[0, 100, 1]], /every force/],
  [[[0, 0, 0]], /no phases/],
])("%j is refused", (range, message) => {
  expect(failure("BALLSCREW.MEANLOAD", range)).toMatch(message);
  expect(
    failure(
      "BALLSCREW.LIFE",
      1000,
      range.map((row) => (row.length > 1 ? row : [...row, "x"])),
    ),
  ).toMatch(/^#VALUE! load: /);
});

test("a few dates under time are not taken for durations, and long durations still are", () => {
  const timed = (...times) => [["force", "time"], ...times.map((time, index) => [1000 * (index + 1), time])];
  expect(failure("BALLSCREW.MEANLOAD", timed(46085.99375, 46085.99444, 46085.99514))).toContain("timestamps");
  expectNear(call("BALLSCREW.MEANLOAD", timed(10_000, 10_000, 10_000)), 1000 * Math.cbrt(36 / 3));
  expectNear(call("BALLSCREW.MEANLOAD", timed(10_000, 10_000, 20_000)), 1000 * Math.cbrt(63 / 4));
});
