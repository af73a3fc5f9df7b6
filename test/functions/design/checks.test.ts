import { call, callRange, expectNear, failure } from "../call";
import { block, check, records, select } from "./design-tables";

const none = undefined;
const LIFT = { mass: 500, stroke: 700, "stroke time": 12, length: 1000, mounting: 2, "duty cycle": 0.15 };
const AXIS = { length: 1000, mounting: 2, "life km": 336 };
const CYCLE = [
  ["mass", "feed", "time"],
  [600, 100, 7],
  [0, 0, 30],
  [350, 100, 7],
  [0, 0, 76],
];
const euler = (root, length) => (Math.PI ** 3 * 210000 * root ** 4) / (64 * length ** 2);
const failing = (rows) => Object.keys(rows).filter((name) => rows[name].Verdict === "FAIL");

describe("ATLANTA's trapezoidal example", () => {
  test("Tr 24x5 fails for buckling alone, with the printed torque and power", () => {
    const rows = check("TR", "87 24 000", LIFT);
    expect(failing(rows)).toEqual(["Overall", "Buckling"]);
    expectNear(rows.Buckling.Limit, euler(17.5, 1000) / 4);
    expectNear(rows["Surface pressure"].Utilisation, 4.9 / 6.8, 0.01);
    expectNear(rows["Sliding speed"].Utilisation, 700 / 888, 0.001);
    expectNear(rows["Driving torque"].Value, 10.3, 0.005);
    expectNear(rows.Power.Value, 0.75, 0.01);
    expect(Object.keys(rows).slice(-3)).toEqual(["Driving torque", "Power", "Holding torque"]);
  });

  test("the selection gives the printed order codes", () => {
    expect(select("TR", { ...LIFT, maker: "ATLANTA" })[0]).toMatchObject({
      Part: "ATLANTA 87 30 005",
      Screw: "85 30 100",
      "Governing check": "Buckling",
    });
    expect(select("TR", { ...LIFT, maker: "ATLANTA", hand: "left" })[0]).toMatchObject({
      Part: "ATLANTA 88 30 000",
      Screw: "86 30 100",
    });
    expect(select("TR", { ...LIFT, maker: "ATLANTA", "screw material": "stainless", length: 1001 })[0].Screw).toBe(
      "81 30 200",
    );
    expect(
      select("TR", { ...LIFT, maker: "ATLANTA", length: 3500, "load type": "tension", mounting: 4 })[0].Screw,
    ).toMatch(/^Tr \d+x\d+, 3500 mm$/);
  });

  test("the working shows the numbers and the defaults, in German on request", () => {
    expect(check("TR", "87 30 005", LIFT).Buckling.Working).toMatch(
      /21\.9 mm.*1000 mm.*Assumed: buckling safety 4; compression/,
    );
    expect(
      check("TR", "87 30 005", { ...LIFT, "buckling safety": 3, "load type": "compression" }).Buckling.Working,
    ).not.toMatch(/Assumed/);
    expect(check("TR", "87 30 005", { ...LIFT, language: "de" }).Buckling.Working).toMatch(
      /^Knickung: .*21,9 mm.*Angenommen: Knicksicherheit 4/,
    );
  });
});

describe("the makers' rules for a sliding nut", () => {
  const slow = { force: 10000, feed: 10, length: 300, mounting: 2 };
  const flank = (length) => (length * 27 * Math.PI) / 2;

  test.each([
    ["87 30 237", {}, flank(48), 5, 60],
    ["87 30 005", { "nut material": "CuSn12" }, flank(46), 10, 80],
    ["87 30 233", {}, flank(48), 15, 40],
    ["LRM Tr 30x6", {}, 1780, 10, 30],
    ["LKM Tr 30x6", {}, 1780, 10, 10],
    // 100 min⁻¹ slides at 0.1414 m/s, between the rows for 0.1 and 0.2.
    ["round nut long Tr 30x6", {}, flank(60), 19.3 - 0.7 * 0.4137, 174],
    ["round nut long Tr 30x6", { rules: "strict" }, flank(48), 5, 30],
    ["Tr30x6", { "nut length": 30, "nut material": "Rg7" }, flank(30), 5, 30],
  ])("%s %j", (part, labels, area, pressure, sliding) => {
    const rows = check("TR", part, { ...slow, ...labels });
    expectNear(rows["Surface pressure"].Value, 10000 / area);
    expectNear(rows["Surface pressure"].Limit, pressure, 1e-4);
    expect(rows["Sliding speed"].Limit).toBe(sliding);
  });

  test("a load at rest is held against the static limit", () => {
    const rows = check("TR", "87 30 237", { length: 300, mounting: 2 }, [
      ["F", "v", "t"],
      [1000, 10, 1],
      [62000, 0, 9],
    ]);
    expect(rows["Surface pressure"]).toMatchObject({ Limit: 30, Verdict: "FAIL" });
    expect(rows["Duty cycle"].Value).toBe(10);
  });

  test.each([
    ["87 30 005", { "duty cycle": 0.21 }, "Duty cycle", "OPEN"],
    ["LRM Tr 30x6", { "duty cycle": 0.5, rules: "strict" }, "Duty cycle", "OPEN"],
    ["87 30 005", { lubrication: "dry" }, "Surface pressure", "OPEN"],
    ["87 30 121", {}, "Surface pressure", "FAIL"],
    ["Tr30x6", { "nut material": "Rg7" }, "Surface pressure", "OPEN"],
    ["Tr30x6", { "nut length": 60 }, "Sliding speed", "OPEN"],
    ["87 30 005", { feed: none }, "Critical speed", "OPEN"],
    ["87 30 005", { mounting: none }, "Buckling", "OPEN"],
    ["87 30 005", { length: none }, "Critical speed", "OPEN"],
    ["87 30 005", { "self-locking": "dynamic" }, "Self-locking", "FAIL"],
    ["LRM Tr 30x12", { "self-locking": true }, "Self-locking", "FAIL"],
    ["87 30 005", { "self-locking": "yes" }, "Self-locking", "OK"],
    // Tr 30x6 has tan α = 6/(27π) = 0.071. The guide's bronze has 0.10 at rest and 0.05 in motion.
    ["87 30 005", { "self-locking": "yes", friction: 0.03 }, "Self-locking", "FAIL"],
    ["87 30 005", { "self-locking": "yes", friction: 0.05 }, "Self-locking", "OK"],
    ["87 30 005", { "self-locking": "dynamic", friction: 0.2 }, "Self-locking", "FAIL"],
    ["87 30 005", { lead: 5 }, "Lead", "FAIL"],
    ["87 30 005", { hand: "left" }, "Hand", "FAIL"],
    ["87 30 005", { maker: "PTS" }, "Maker", "FAIL"],
    ["87 30 237", { "nut material": "CuSn12" }, "Nut material", "FAIL"],
    ["87 30 237", { "nut length": 90 }, "Nut length", "FAIL"],
  ])("%s with %j: %s is %s", (part, labels, name, verdict) => {
    const rows = check("TR", part, { ...slow, force: 3000, ...labels });
    expect([rows[name].Verdict, rows.Overall.Verdict]).toEqual([verdict, verdict]);
  });
});

describe("the shaft", () => {
  const critical = (root) => ((30 / Math.PI) * Math.PI ** 2 * (root / 4000) * Math.sqrt(210e9 / 7850)) / 2 ** 2;
  const long = { length: 2000, mounting: 2, "buckling safety": 1, "life km": 1, "end bearing": "own" };

  test("a slow, heavy phase whirls where the fast one does not", () => {
    const rows = check("BALLSCREW", "84 32 332", long, [
      [100, 690, 1],
      [0.75 * euler(28.9, 2000), 360, 1],
    ]);
    expect(failing(rows)).toEqual(["Overall", "Critical speed"]);
    expect(rows["Critical speed"].Value).toBe(360);
    expectNear(rows["Critical speed"].Limit, 0.4 * critical(28.9));
  });

  test("beyond the Euler load it fails without a ratio", () => {
    expect(check("BALLSCREW", "84 32 332", long, [[20000, 10, 1]])["Critical speed"]).toMatchObject({
      Limit: 0,
      Utilisation: "",
      Verdict: "FAIL",
    });
  });

  test("under tension only negative forces compress", () => {
    const spectrum = [
      [9000, 100, 1],
      [-2000, 100, 1],
    ];
    expect(check("BALLSCREW", "84 32 332", { ...long, "load type": "tension" }, spectrum).Buckling.Value).toBe(2000);
    expect(
      check("BALLSCREW", "84 32 332", long, [
        [-9000, 100, 1],
        [2000, 100, 1],
      ]).Buckling.Value,
    ).toBe(9000);
  });

  test("a short screw follows Johnson, on the buckling length and mounting", () => {
    const { Buckling } = check("BALLSCREW", "84 32 332", { ...long, "buckling length": 200, "buckling mounting": 1 }, [
      [1, 1, 1],
    ]);
    const slenderness = (2 * 200) / (28.9 / 4);
    expectNear(Buckling.Limit, (400 - ((400 * slenderness) / (2 * Math.PI)) ** 2 / 210000) * (Math.PI / 4) * 28.9 ** 2);
    expect(Buckling.Working).toMatch(/Johnson/);
  });

  test("core stress adds the thread's torsion", () => {
    // ATLANTA prints 13 N·m for 6.8 kN on Tr 24x5.
    const [normal, shear] = [6800 / ((Math.PI / 4) * 17.5 ** 2), 13000 / ((Math.PI / 16) * 17.5 ** 3)];
    expectNear(
      check("TR", "87 24 000", { force: 6800 })["Core stress"].Value,
      Math.sqrt(normal ** 2 + 3 * shear ** 2),
      0.01,
    );
  });

  test("a driven nut has no critical speed and no end bearing", () => {
    const rows = check("BALLSCREW", "driven 32x5", {
      ...AXIS,
      length: 3000,
      "load type": "tension",
      force: 1000,
      speed: 2900,
    });
    expect([rows.Overall.Verdict, rows["Speed limit"].Limit, rows["Bearing load"]]).toEqual(["OK", 3000, undefined]);
  });
});

describe("ball screws", () => {
  test("ATLANTA's example gives its life and order codes", () => {
    expectNear(check("BALLSCREW", "84 32 332", AXIS, CYCLE).Life.Value, 566, 0.001);
    expect(select("BALLSCREW", { ...AXIS, maker: "ATLANTA", family: "form B" }, CYCLE)[0]).toMatchObject({
      Part: "ATLANTA 84 32 332",
      Screw: "83 32 100",
    });
  });

  test("Kammerer's ISO sheet gives its hours over the utilisation, less the wear of the second flank", () => {
    const spectrum = [
      [14000, 1000, 8],
      [275, 2000, 20],
      [8000, 10, 25],
      [6000, 100, 25],
      [0, 0, 22],
    ];
    const labels = { "life hours": 1, reliability: 95, preload: "5 %", utilisation: 0.5 };
    // The sheet prints flank loads of 4618, 9327 and 8005 N. The other flank carries them less the force.
    const second = Math.cbrt(
      ((4618 - 275) ** 3 * 40000 + (9327 - 8000) ** 3 * 250 + (8005 - 6000) ** 3 * 2500) / 50750,
    );
    const bothFlanks = (1 + (second / 8140) ** (10 / 3)) ** -0.9;
    expectNear(check("BALLSCREW", "EFM 50x20-7.5", labels, spectrum).Life.Value, 2 * 26994 * bothFlanks, 0.005);
  });

  test("an idle double nut wears both flanks", () => {
    const { Life } = check("BALLSCREW", "DpM 32x5", { force: 1e-6, "life km": 1 });
    expectNear(Life.Value, (5 * 10 ** 3) / 2 ** 0.9, 1e-6);
  });

  test("both lives must be met, and none asked is open", () => {
    expect(check("BALLSCREW", "84 32 332", { ...AXIS, "life hours": 20000 }, CYCLE).Life).toMatchObject({
      Unit: "h",
      Verdict: "FAIL",
    });
    expect(check("BALLSCREW", "84 32 332", { ...AXIS, "life km": none }, CYCLE).Overall.Verdict).toBe("OPEN");
    expect(check("BALLSCREW", "84 32 332", { ...AXIS, "self-locking": "static" }, CYCLE).Overall.Verdict).toBe("FAIL");
  });

  test.each([5, 0.05, "5 %"])(
    "an own nut's stiffness, printed at %j of Ca, doubles at eight times that preload",
    (share) => {
      const own = [
        ["Part", "Size", "Root diameter", "Ca", "Stiffness", "Stiffness preload"],
        ["Own", "32x5", 28, 20000, 400, share],
      ];
      const labels = { force: 1000, length: 500, mounting: 3, preload: 8000, stiffness: 50 };
      expect(check("BALLSCREW", "Own", labels, none, own).Stiffness.Working).toContain("= 800 N/µm");
    },
  );

  test("Kammerer's end, lock nut and cover are named and checked", () => {
    const labels = { ...AXIS, force: 5000, speed: 1500, lubrication: "grease", stroke: 500, "end bearing": "ZARF" };
    const rows = check("BALLSCREW", "EFM 40x10", labels);
    expect(rows["End bearing"].Working).toMatch(/ZARF 2590 LTN, Kammerer KMT 5/);
    expect(rows["Spiral cover"].Value).toMatch(/^Kammerer SF 55\//);
    expect([rows["Bearing load"].Limit, rows["Bearing speed"].Limit]).toEqual([199000 / 2, 1400]);
    expect(failing(rows)).toEqual(["Overall", "Bearing speed"]);
    expect(check("BALLSCREW", "EFM 40x10", { ...labels, lubrication: "oil" })["Bearing speed"].Limit).toBe(4900);
    expect(check("BALLSCREW", "EFM 40x40-8", { ...labels, "end bearing": none })["End bearing"].Working).toMatch(
      /BK30/,
    );
  });

  test("the brake holds the load at rest too", () => {
    const rows = check("BALLSCREW", "84 40 332", AXIS, [
      [1000, 100, 1],
      [20000, 0, 1],
    ]);
    const angle = Math.atan(10 / (40 * Math.PI)) - (0.2 * Math.PI) / 180;
    expectNear(rows["Holding torque"].Value, 20000 * 0.02 * Math.tan(angle));
    expect(rows["Static load"]).toMatchObject({ Value: 20000, Limit: 35000 });
  });
});

describe("selecting", () => {
  test("one screw under many nuts takes one row, and names the others", () => {
    const rows = select("BALLSCREW", { ...AXIS, maker: "Kammerer", lead: 10 }, CYCLE, none, 4);
    expect(new Set(rows.map(({ Part }) => Part.replace(/EFM|DpfM|EM|DpM|EZM|MFM|-\d+$/g, ""))).size).toBe(4);
    expect(rows[0].Notes).toMatch(/Also: /);
  });

  test("where nothing passes, the nearest misses say why", () => {
    const rows = select("BALLSCREW", { ...AXIS, force: 200000, feed: 10, maker: "ATLANTA", "end bearing": "own" });
    expect(rows[0]).toMatchObject({
      Size: "63x10",
      Verdict: "FAIL",
      Notes: expect.stringMatching(/Fails: Life, Static load/),
    });
  });

  test("a user's catalog is checked as far as its columns go", () => {
    const own = [
      ["Part", "Size", "Ca [kN]", "C0a [kN]", "Root diameter"],
      ["whole", "40x5", 40, 80, 36],
      ["partial", "32x5", 40, null, null],
      ["weak", "25x5", 10, 20, 21],
    ];
    expect(select("BALLSCREW", AXIS, CYCLE, own).map(({ Part, Verdict }) => [Part, Verdict])).toEqual([
      ["whole", "OK"],
      ["partial", "OPEN"],
    ]);
    expect(check("BALLSCREW", "partial", AXIS, CYCLE, own).Buckling.Working).toMatch(/"Root diameter" is missing/);
    expect(failure("TR.SELECT", block(LIFT), none, own)).toMatch(/no part of this kind/);
  });

  test("the overview of all ball nuts, as the catalog, checks as the built-in parts do", () => {
    const design = { ...AXIS, stiffness: 20 };
    const part = "Kammerer EFM 32x5-3.5-5";
    expect(check("BALLSCREW", part, design, CYCLE, callRange("SCREW.CATALOG", "ball nuts"))).toEqual(
      check("BALLSCREW", part, design, CYCLE),
    );
  });

  test("a built-in table as the catalog selects as its filter does", () => {
    const own = callRange("SCREW.CATALOG", "PTS LRM");
    const parts = (rows) => rows.map(({ Part, Utilisation }) => [Part, Utilisation]);
    expect(parts(select("TR", LIFT, none, own))).toEqual(parts(select("TR", { ...LIFT, family: "LRM" })));
  });
});

describe("SCREW.CYCLE", () => {
  const columns = (rows) => rows.map((row) => [row["Force [N]"], row["Feed [mm/s]"], row["Time [s]"]]);
  const closeTo = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 1)));

  test("a unit in one cell does not vouch for a tiny bare acceleration in another", () => {
    const cycle = (second) => [
      "SCREW.CYCLE",
      [
        [500, 100, "2 m/s²"],
        [-500, 100, second],
      ],
      block({ mass: 100 }),
    ];
    expect(failure(...cycle(3))).toMatch(/row 2 has an acceleration of 3 mm\/s²/);
    expect(records(...cycle("30 mm/s²"))[3]["Acceleration [mm/s²]"]).toBe(-30);
  });

  test("a horizontal move there and back", () => {
    const moves = [
      ["Travel [m]", "Feed [m/s]", "Acceleration [m/s²]", "Dwell"],
      [1, 1, 5, 2],
      [-1, 1, 5, null],
    ];
    const rows = records("SCREW.CYCLE", moves, block({ mass: 100, "guide friction": 0.01 }));
    expect(columns(rows)).toEqual(
      closeTo([
        [509.8, 500, 0.2],
        [9.8, 1000, 0.8],
        [-490.2, 500, 0.2],
        [0, 0, 2],
        [-509.8, -500, 0.2],
        [-9.8, -1000, 0.8],
        [490.2, -500, 0.2],
      ]),
    );
    expect(rows[0].Note).toMatch(/Assumed: horizontal/);
  });

  test("an incline, a process force, and pressing at rest", () => {
    const rows = records(
      "SCREW.CYCLE",
      [
        [100, 10, 0, 300, 0],
        [0, 0, 0, 2000, 5],
      ],
      block({ mass: 100, inclination: 30, "guide friction": 0.1 }),
    );
    expect(columns(rows)).toEqual(
      closeTo([
        [490.33 + 84.93 + 300, 10, 10],
        [2490.33, 0, 5],
      ]),
    );
  });

  test("a short move is a triangle, whose peak counts for the speed limit", () => {
    const spectrum = callRange("SCREW.CYCLE", [[10, 500, 1000]], block({ mass: 100, inclination: "vertical" }));
    expectNear(call("BALLSCREW.MEANSPEED", spectrum, 5), 600);
    expectNear(check("BALLSCREW", "84 32 332", AXIS, spectrum)["Speed limit"].Value, 1200);
  });

  test.each([
    [[[100, 10, 5]], /m\/s²/],
    [[[100, 0, 500]], /no feed/],
    [[[100, -10, 500]], /sign of the travel/],
    [[[0, 0, 0]], /no moves/],
    [
      [
        ["travel", "feed", "colour"],
        [1, 1, 1],
      ],
      /column 3/,
    ],
    [
      [
        ["travel", "feed"],
        [1, "fast"],
      ],
      /row 2, column 2/,
    ],
  ])("%j is refused", (moves, message) => expect(failure("SCREW.CYCLE", moves, [["mass", 1]])).toMatch(message));
});
