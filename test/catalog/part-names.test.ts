import { BUILT_IN, Catalog } from "../../src/catalog/catalog";
import { goesByWords } from "../../src/catalog/part-names";
import { wordsOf } from "../../src/catalog/words";
import { ALL_ROWS, searchRows } from "../../taskpane/catalogs/search";

const idsOf = (text, catalog = BUILT_IN) => catalog.matches(text).map(({ id }) => id);

test("a fragment that names one of the first makers' parts keeps it", () => {
  const first = new Catalog(BUILT_IN.parts.filter(goesByWords));
  const fragments = new Set<string>();
  for (const { id } of first.parts.filter((_, index) => index % 5 === 0)) {
    const words = wordsOf(id);
    words.forEach((word, index) => fragments.add(word).add(words.slice(index).join(" ")));
  }
  const unique = [...fragments].filter((text) => idsOf(text, first).length === 1);
  expect(unique.length).toBeGreaterThan(200);
  expect(unique.filter((text) => String(idsOf(text)) !== String(idsOf(text, first)))).toEqual([]);
});

test("further parts are found without spaces and hyphens", () => {
  const further = BUILT_IN.parts.filter((part) => !goesByWords(part));
  expect(further.length).toBeGreaterThan(1300);
  const lost = further.filter(({ id }, index) => index % 7 === 0 && !idsOf(id.replace(/[ -]/g, "")).includes(id));
  expect(lost.map(({ id }) => id)).toEqual([]);
});

const SPELLINGS = {
  "SFU1605-4": ["SFU1605", "SFU 1605", "sfu1605-4", "SFU01605-4", "SFUR1605", "SFU1605-400mm", "SFU1605-C7 L500"],
  "HIWIN R25-10T3-FSI": ["R25-10T3-FSI", "25-10T3 FSI", "FSI 25-10T3", "R25-10T3-FSI-500-650-0.05"],
  "HIWIN R16-05T3-DEB": ["R16-5T3-DEB", "DEB 16x5"],
  "HIWIN R25-20K3-FSC ball 3.175": ["R25-20K3-FSC 3,175"],
  "THK WTF 2040-2": ["WTF2040-2", "thkwtf20402", "WTF2040-2ZZ+1200LC7T", "WTF 2040-2 ball screw"],
  "THK BLK 1510-5.6 rolled": ["BLK 1510-5.6 rolled", "rolled BLK1510", "BLK1510-5,6 gerollt"],
  "THK BK12": ["BK12", "BK 12", "BK-12 THK"],
  "THK DC 20": ["DC20"],
  "Yaskawa SGM7J-04A": ["SGM7J-04A", "sgm7j04a", "SGM7J-04AFC6S", "SGM7J-04A7A61"],
  "Rexroth FEM-E-C 16x5Rx3-4": ["R1502 010 65", "R150201065", "Bosch Rexroth FEM-E-C 16 x 5R x 3 - 4", "FEM-E-C 16x5R"],
};

test.each(Object.entries(SPELLINGS))("%s is found as people write it, in the pane too", (id, spellings) => {
  for (const text of spellings) {
    expect([text, idsOf(text)]).toEqual([text, [id]]);
    expect(searchRows(ALL_ROWS, text).map(({ values }) => values.Part)).toContain(id);
  }
});

test.each([
  ["a bare size", ["1605", "1404", "14x4", "20x40", "R8-2.5", "2040-2"]],
  ["other circuits or another lead", ["SFU1605-3", "SFU16055", "R25-3-FSI", "BNF 1605-2", "BK120"]],
  ["another hand", ["L25-10T3-FSI", "SFUL1605", "SFU1605 LH"]],
  ["another maker or series", ["NSK BK12", "HIWIN WTF2040-2", "BNK1404", "DFU1605"]],
  ["another process, or a gearmotor", ["WTF2040-2 ground", "SGM7J-04A7AH121"]],
])("%s names none of the further parts", (_, texts) => {
  expect(texts.filter((text) => !BUILT_IN.matches(text).every(goesByWords))).toEqual([]);
});

test("a name of several parts lists what tells them apart", () => {
  expect(() => BUILT_IN.find("BLK 1510-5.6")).toThrow(/ground.*rolled|rolled.*ground/);
  expect(() => BUILT_IN.find("R32-10K5-FSC")).toThrow(/ball 3.969/);
  expect(idsOf("EK12").sort()).toEqual(["HIWIN EK12", "THK EK12"]);
});

test("only the maker's own parts are suggested", () => {
  expect(() => BUILT_IN.find("WTF2040-4")).toThrow(/THK WTF 2040-2/);
  expect(() => BUILT_IN.find("HIWIN BK12")).not.toThrow(/THK/);
  expect(() => BUILT_IN.find("NSK BK12")).not.toThrow(/THK|HIWIN/);
});

test("a motor's seal or brake is noted", () => {
  const notes = (name) => BUILT_IN.find(name).notes.length;
  expect(notes("SGM7J-04A7A61")).toBe(notes("SGM7J-04A"));
  expect(notes("SGM7J-04AFC6S")).toBe(notes("SGM7J-04A") + 1);
});
