import { ISO_TABLES } from "../../src/catalog/kammerer/iso/tables";

const CLASSES = [0, 1, 3, 5, 7, 10];
const limits = (table) =>
  ISO_TABLES[table].rows.map(({ values }) => CLASSES.map((cls) => values[`Class ${cls}`] ?? null));
const printed = (cells) => cells.filter((cell) => cell !== null);
const rising = (cells) => [...cells].sort((a, b) => a - b);
const BANDED = ["E1.1", "E2", "E5", "E5 overall", "E6.1", "E6.2", "E7.1", "E7.2", "E8.1", "E8.2", "E9", "E10", "A.1"];

test("every printed row is there", () => {
  const counts = Object.values(ISO_TABLES).map(({ rows }) => rows.length);
  expect(counts).toEqual([14, 14, 1, 1, 5, 4, 4, 7, 4, 7, 3, 7, 5, 5, 1, 17, 14, 5, 5]);
});

test.each(BANDED)("%s: the bands join, and limits grow with size", (table) => {
  const edges = ISO_TABLES[table].rows.map(({ values }) => Object.values(values));
  expect(edges.slice(1).map(([over]) => over)).toEqual(edges.slice(0, -1).map(([, upTo]) => upTo));
  const columns = CLASSES.map((_, index) => printed(limits(table).map((row) => row[index])));
  expect(columns).toEqual(columns.map(rising));
});

test.each([...BANDED, "E3", "E4", "E11", "E12"])("%s: a coarser class never has a tighter limit", (table) => {
  const rows = limits(table).map(printed);
  expect(rows).toEqual(rows.map(rising));
});

test("E1.1 agrees with A.1 wherever it has a figure", () => {
  const grades = limits("A.1");
  const travel = limits("E1.1");
  expect(travel).toEqual(travel.map((row, band) => row.map((cell, index) => cell && grades[band][index])));
});

test("the first band of E2 is E3", () => {
  expect(limits("E2")[0].slice(0, 4)).toEqual(limits("E3")[0].slice(0, 4));
});

test("the realigned tables agree with their neighbours", () => {
  expect(limits("E9")).toEqual(limits("E10"));
  const halves = limits("E5 overall")[0].map((overall) => overall / 2);
  expect(limits("E5")).toEqual(Array(5).fill([...halves.slice(0, 5), null]));
  expect(limits("E8.2").slice(0, 4)).toEqual(Array(4).fill(limits("E8.2")[4]));
});
