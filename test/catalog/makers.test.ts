import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { BUILT_IN } from "../../src/catalog/catalog";
import { readMakerFile } from "../../src/catalog/makers/maker-file";
import { partsOf } from "../../src/catalog/part";
import { PART_TYPES } from "../../src/catalog/parts-table";
import { sentences } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { outliersAmong } from "./audit";

const makers = path.join(__dirname, "../../src/catalog/makers");
const exceptions = path.join(__dirname, "exceptions");
const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".json")) : []);
const read = (folder, file) => JSON.parse(readFileSync(path.join(folder, file), "utf8"));

const NEEDED = {
  "ball nut": ["Family", "Nominal diameter", "Lead", "Ca", "C0a"],
  "trapezoidal nut": ["Size"],
  support: ["Side", "Bore"],
  motor: ["Rated torque", "Peak torque", "Rated speed", "Rotor inertia"],
};

for (const name of filesIn(makers)) {
  describe(name, () => {
    const parts = readMakerFile(read(makers, name)).flatMap(partsOf);
    const stated = filesIn(exceptions).includes(name) ? read(exceptions, name) : [];
    const excepted = stated.flatMap(({ check, parts = [], families = [] }) =>
      [...parts, ...families].map((name) => ({ check, name })),
    );
    const covers = ({ check, name }, outlier) =>
      check === outlier.check && [outlier.part.id, outlier.part.values.Family].includes(name);
    const outliers = outliersAmong(parts);

    test("every part is built in, under an id of its own", () => {
      const ids = BUILT_IN.parts.map(({ id }) => id.toLowerCase());
      const isSingle = (id) => ids.includes(id) && ids.indexOf(id) === ids.lastIndexOf(id);
      expect(parts.map(({ id }) => id).filter((id) => !isSingle(id.toLowerCase()))).toEqual([]);
    });

    test("every part has a known type, its edition and the figures of its type", () => {
      expect(parts.filter(({ type }) => !PART_TYPES.includes(type))).toEqual([]);
      const lacking = parts.flatMap(({ id, type, values }) =>
        ["Edition", ...(NEEDED[type] ?? [])].filter((column) => !values[column]).map((column) => `${id}: ${column}`),
      );
      expect(lacking).toEqual([]);
    });

    test("every note has its wording", () => {
      expect(
        parts.map(({ notes }) => write(sentences(...notes))).filter((text) => /undefined|[{}]/.test(text)),
      ).toEqual([]);
    });

    test("every outlier is a listed misprint or a stated exception", () => {
      const open = outliers.filter((outlier) => !excepted.some((exception) => covers(exception, outlier)));
      expect(open.map(({ check, part, found }) => `${check} | ${part.id} | ${found.toFixed(2)}`)).toEqual([]);
    });

    test("every exception has a reason, and is still needed", () => {
      expect(stated.filter(({ reason }) => !reason)).toEqual([]);
      expect(excepted.filter((exception) => !outliers.some((outlier) => covers(exception, outlier)))).toEqual([]);
    });
  });
}

test("every file of exceptions belongs to a maker", () => {
  expect(filesIn(exceptions).filter((file) => !filesIn(makers).includes(file))).toEqual([]);
});

describe("a maker's file", () => {
  const nutsWith = (rating, unit = "kN") =>
    readMakerFile({
      maker: "Maker",
      edition: "2020",
      tables: [
        {
          name: "Maker nuts",
          title: "",
          source: "",
          type: "ball nut",
          same: { Family: "N", "Nominal diameter": 50, Lead: 20, "Ball diameter": 7.5, Turns: 4, C0a: 177100 },
          columns: [
            { name: "Part", type: "text" },
            { name: "Ca", type: "number", unit },
          ],
          rows: [["N 5020", rating]],
        },
      ],
    }).flatMap(partsOf);

  test("gives its parts their maker, size and edition", () => {
    expect(nutsWith(62)[0].values).toMatchObject({ Part: "Maker N 5020", Size: "50x20", Edition: "2020", Ca: 62000 });
  });

  test.each([
    [1000, "kgf"],
    [10000, "10·kgf"],
  ])("converts %d %s", (rating, unit) => {
    expect(nutsWith(rating, unit)[0].values.Ca).toBeCloseTo(9806.65, 2);
  });

  // Kammerer's ISO 3408 sheet gives this nut 89.4 kN with a melt factor of 1.44, so 62 kN without.
  test("fails the audit with a rating in the wrong unit", () => {
    expect(outliersAmong(nutsWith(62))).toEqual([]);
    expect(outliersAmong(nutsWith(62000, "kgf")).map(({ check }) => check)).toContain("Ca against geometry");
  });
});
