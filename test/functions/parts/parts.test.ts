import { TABLES } from "../../../src/catalog/tables";
import { call, callRange, expectNear, failure, onDesktop } from "../call";

const none = undefined;
const _ = null;

describe("naming a part", () => {
  test.each([
    ["ATLANTA 84 32 332", ["84 32 332", "8432332", 8432332, "atlanta 8432332", "84-32-332"]],
    ["Kammerer EFM 50x20-7.5-4", ["efm 50 × 20-7,5", "EFM50x20-7.5-4"]],
    ["Kammerer EFM 50x5-3.5-6", ["EFM 50x5", "Kammerer EFM 50x5-7.5-5"]],
    ["PTS LRM Tr 20x8 P4", ["LRM 20x8", "lrm tr20x8(p4)"]],
    ["Servomech SFN-D.40.10.5R IT7", ["SFN-D.40.10.5R IT7", "40.10.5R it 7"]],
  ])("%s", (id, spellings) => {
    for (const spelling of spellings) expect(call("SCREW.PART", spelling, "Part")).toBe(id);
  });

  test.each([
    ["SFN-D.40.10.5R", /fits 2 parts: .*IT5.*IT7/],
    ["32x5", /and \d+ more/],
    ["84 32 333", /Did you mean .*84 32 332/],
    ["EFN 50x10", /Did you mean Kammerer EFM 50x10/],
    ["zzzz", /SCREW.CATALOG\(\)/],
  ])("%s is #N/A", (name, message) => {
    expect(failure("SCREW.PART", name, "Ca")).toMatch(/^#N\/A/);
    expect(failure("SCREW.PART", name, "Ca")).toMatch(message);
  });
});

describe("SCREW.PART", () => {
  test("broadcasts parts against properties, and keeps codes as text", () => {
    expect(
      callRange("SCREW.PART", [["84 16 232"], ["84 63 352"]], [["Cdyn", "C0a [N]", "order code", "size"]]),
    ).toEqual([
      [12000, 12700, "84 16 232", "16x5"],
      [86000, 200000, "84 63 352", "63x10"],
    ]);
  });

  test("d3 is the smallest root, not the printed maximum", () => {
    expect(call("SCREW.PART", "85 24 100", "d3")).toBe(17.5);
    expect(callRange("SCREW.PART", "LRM Tr 24x5", [["length", "material"]])).toEqual([[48, "Rg7"]]);
  });

  test("shows misprints", () => {
    expect(call("SCREW.PART", "EFM 50x5", "notes")).toMatch(/Root diameter: printed 40.8 is used as 44.9/);
    expect(callRange("SCREW.PART", "EFM 50x5")).toEqual(
      expect.arrayContaining([
        ["Root diameter", 44.9, "mm"],
        ["Notes", expect.stringContaining("40.8"), ""],
      ]),
    );
  });

  test("an unknown or empty property is #N/A", () => {
    expect(failure("SCREW.PART", "84 32 332", "root diamter")).toMatch(/^#N\/A .*nearest is Root diameter/);
    expect(failure("SCREW.PART", "87 24 000", "Nut material")).toMatch(/^#N\/A .*gives no/);
  });
});

describe("SCREW.CATALOG", () => {
  test("lists its tables, and each of them opens", () => {
    const [header, ...rows] = callRange("SCREW.CATALOG");
    expect(header).toEqual(["Table", "Maker", "Holds", "Rows", "Source"]);
    for (const [name, , , count] of rows) expect(callRange("SCREW.CATALOG", name)).toHaveLength(count + 1);
  });

  test("has every maker's ball nuts, and filters by whole words", () => {
    const nuts = TABLES.flatMap(({ rows }) => rows).filter(({ values }) => values.Type === "ball nut");
    const [, ...listed] = callRange("SCREW.CATALOG", "ball nuts");
    expect(listed.map(([id]) => id)).toEqual(nuts.map(({ values }) => values.Part));
    expect(callRange("SCREW.CATALOG", "ball nuts", "32x5 atlanta").map(([id]) => id)).toEqual([
      "Part",
      "ATLANTA 84 32 232",
      "ATLANTA 84 32 332",
    ]);
    expect(failure("SCREW.CATALOG", "ball nuts", "33x5")).toMatch(/^#N\/A .*33x5/);
    expect(failure("SCREW.CATALOG", "Kammerer")).toMatch(/^#N\/A .*fits \d+ tables/);
  });
});

describe("a part stands in", () => {
  test("for a rating and a lead", () => {
    expectNear(call("BALLSCREW.LIFE", 8432332, 12000), 8e6);
    expectNear(
      call("BALLSCREW.LIFEHOURS", "84 32 332", [
        ["F", "feed", "t"],
        [12000, 100, 1],
      ]),
      8e6 / (60 * 1200),
    );
    expectNear(call("SCREW.SPEED", 100, "84 32 332"), 1200);
    expect(failure("BALLSCREW.LIFEKM", "84 32 332", 1000, 10)).toMatch(/part's lead is 5/);
  });

  test("with the preload of a double nut", () => {
    const life = (rating, preload) => call("BALLSCREW.LIFE", rating, 5000, none, none, preload);
    expectNear(life("DpfM 50x10"), life(110000, 11000), 0.01);
    expectNear(life("DpfM 50x10", "0 N"), life("EFM 50x10"));
  });

  test("for a thread and a screw, with the printed root", () => {
    expect(call("TR.DIM", "85 24 100", "d3")).toBe(17.5);
    expectNear(call("TR.PTR", 6800, 40, "87 24 000"), call("TR.PTR", 6800, 40, "Tr24x5"));
    expectNear(call("SCREW.BUCKLING", "83 32 100", 300, 2), call("SCREW.BUCKLING", 28.9, 300, 2, 400));
    expect(call("TR.SELFLOCKING", "LKM Tr 24x5")).toBe("none");
    expect(call("BALLSCREW.MAXSPEED", "miniature EFM-A 3x1", 90000)).toBe(4200);
  });

  test("but not for what it is not", () => {
    expect(failure("BALLSCREW.LIFE", "87 24 000", 1000)).toMatch(/^#N\/A rating: .*is a trapezoidal nut/);
    expect(failure("TR.TORQUE", 1000, "84 32 332")).toMatch(/^#N\/A thread: .*is a ball nut/);
    expect(failure("BALLSCREW.LIFE", "24 kNN", 1000)).toMatch(/^#VALUE! rating: .*not a known unit/);
  });
});

describe("a user's own catalog", () => {
  const header = ["Part", "Size", "Ca [kN]", "Ball diameter", "Price"];
  const own = [
    ["Our nuts", _, _, _, _],
    header,
    ["R25", "25x10", "16,5", 3.5, 120],
    [_, _, _, _, _],
    [4711, "32 x 5", "24000 N", _, "on request"],
  ];

  test.each([[own], [onDesktop(own)]])("needs only some columns", (catalog) => {
    expect(callRange("SCREW.PART", "r25", [["Ca", "lead", "root diameter", "price"]], catalog)).toEqual([
      [16500, 10, 21.5, 120],
    ]);
    expect(call("SCREW.PART", 4711, "Ca", catalog)).toBe(24000);
    expect(failure("SCREW.PART", "84 32 332", "Ca", catalog)).toMatch(/^#N\/A/);
  });

  test("takes units from a row under the header", () => {
    expect(
      call("SCREW.PART", "A", "Ca", [
        ["Part", "Cdyn"],
        [_, "kN"],
        ["A", 2],
      ]),
    ).toBe(2000);
  });

  test.each(TABLES.filter(({ rows }) => rows.every(({ values }) => values.Part)))(
    "$name reads back as one",
    ({ name, rows }) => {
      const listed = callRange("SCREW.CATALOG", name);
      const { Part: id } = rows.at(-1).values;
      expect(callRange("SCREW.PART", id, none, listed)).toEqual(expect.arrayContaining(callRange("SCREW.PART", id)));
    },
  );

  test.each([
    [[header, ["A", "25x10", "lots", 3, 1]], /row 2, column 3 \(Ca\): "lots"/],
    [[header, ["A", "25x10", -3, 3, 1]], /row 2, column 3 \(Ca\): -3 is not above 0/],
    [[header, ["A", "25x10", "7.500", 3, 1]], /two ways/],
    [[header, ["A", "big", 3, 3, 1]], /row 2: the column Size/],
    [[header, ["A", "25x10", 3, 3, 1], ["a", "25x5", 3, 3, 1]], /rows 2 and 3/],
    [
      [
        ["Part", "Size", "Lead"],
        ["A", "25x10", 5],
      ],
      /row 2: the column Lead has 5/,
    ],
    [
      [
        ["Part", "Size", "Root diameter"],
        ["A", "25x10", 26],
      ],
      /row 2: the column Root diameter/,
    ],
    [
      [
        ["Part", "Size", "Max sped"],
        ["A", "25x10", 3000],
      ],
      /column 3: .*Did you mean Max speed/,
    ],
    [
      [
        ["Part", "Ca [mm]"],
        ["A", 1],
      ],
      /column 2: .*unit of a length/,
    ],
    [
      [
        ["Part", "Ca", "Cdyn"],
        ["A", 1, 1],
      ],
      /twice/,
    ],
    [[["A", "25x10"]], /no header/],
    [[header], /no parts/],
  ])("%j is refused", (catalog, message) => {
    expect(failure("SCREW.PART", "A", "Size", catalog)).toMatch(message);
  });
});
