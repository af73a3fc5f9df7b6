import { drawInBoth, ending, near, through } from "./draw";

/**
 * [mm, µm]: the line 2 + 0.04·(x − 100) with a bump of 10 in the middle. The bump lifts the least-squares line by
 * 10/5, so that it runs from 4 to 16, with the points from 2 below it to 8 above.
 */
const MEASURED = [2, 5, 18, 11, 14].map((deviation, index) => [100 + 75 * index, deviation]);

function inspect(points, ...order) {
  const travels = points.map(([at, deviation]) => [at, at + deviation / 1000]);
  return drawInBoth("BALLSCREW.INSPECT", travels, ...order);
}

const span = (start, end) => through([100, start], [400, end]);
const figuresOf = ({ findings }) => findings.map(({ value, limit }) => [value, limit]);

// ISO 3408-3 allows class 5 an ep, a vup and a v300 of 23 µm each over 300 mm.
test("±ep opens from the mean line's start around the compensation, and vup is centred on the points", () => {
  const { lines, marks } = inspect(MEASURED, 5, "P", -5, 10).travel;
  const middle = (8 - 2) / 2;
  const band = (offset) => ({ label: ["vup", "vup"], role: "aside", points: span(4 + offset, 16 + offset) });
  expect(lines).toEqual([
    { label: ["Measured", "Gemessen"], role: "main", points: through(...MEASURED) },
    { role: "aside", points: span(4, 16) },
    { label: ["+ep", "+ep"], role: "limit", points: span(4, 4 - 5 + 23) },
    band(middle + 23 / 2),
    { label: ["−ep", "−ep"], role: "limit", points: span(4, 4 - 5 - 23) },
    band(middle - 23 / 2),
  ]);
  expect(marks).toEqual([{ x: 400, y: near(16), label: ["Mean", "Mittel"], fails: false }]);
});

test("the scales hold every line with a tenth to spare, and the figures stand below", () => {
  const { travel, part, titles } = inspect(MEASURED, 5, "P", -5, 10);
  // From the end of −ep at −24 to that of the band at 30.5
  expect([travel.x, travel.y]).toEqual([
    { title: ["Nominal travel, mm", "Nennweg, mm"], from: 100, to: 400 },
    { title: ["Deviation, µm", "Abweichung, µm"], from: near(-24 - 5.45), to: near(30.5 + 5.45) },
  ]);
  expect(travel.findings).toMatchObject(
    Object.entries({ meanTravel: 12 + 5, travelVariation: 10, travelVariation300: 10 }).map(([name, value]) => ({
      subject: { key: name, unit: "µm" },
      value: near(value),
      limit: 23,
    })),
  );
  expect(travel.note).toEqual(ending("±ep.* must fit the band vup", "±ep.* ins Band vup passen"));
  expect([part, ...titles]).toEqual([
    ["Ball screw of class 5", "Kugelgewindetrieb der Klasse 5"],
    ["Travel deviation", "Wegabweichung"],
  ]);
});

test("a transport screw of class 7 has ±52 µm over 300 mm, and no band", () => {
  const { travel } = inspect(MEASURED, 7);
  expect(travel.lines.slice(2).map(({ points }) => points)).toEqual([span(4, 4 + 52), span(4, 4 - 52)]);
  expect(figuresOf(travel)).toEqual([
    [near(12), 52],
    [near(10), undefined],
    [near(10), 52],
  ]);
  expect(travel.note).toEqual(ending("between ±ep", "zwischen ±ep enden"));
});

test("beyond the standard's table no limit is drawn, and a perfect screw still gets a scale", () => {
  const perfect = [0, 4000, 8000].map((at) => [at, 0]);
  const { lines, y } = inspect(perfect, 0).travel;
  expect(lines.map(({ role }) => role)).toEqual(["main", "aside"]);
  expect(y).toMatchObject({ from: -1, to: 1 });
});
