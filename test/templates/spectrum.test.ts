import { ballScrewLifeExample } from "../../templates/ball-screw-life";
import { spectrumCells, spectrumTemplate } from "../../templates/spectrum";
import { calculateTemplate } from "./calculate";

async function results(template, entries = {}) {
  const { meanLoad, meanSpeed, life, lifeHours } = spectrumCells;
  const [hint, ...values] = await calculateTemplate(template, entries, ["A12", meanLoad, meanSpeed, life, lifeHours]);
  return { values, hint };
}

const BAD_INPUT = expect.objectContaining({ code: "#VALUE!" });

// Kammerer prints 39 322 h for a machine whose screw runs half of the time.
const KAMMERER = [12897, 376.5, 444e6, 39322 / 2];

function expectKammerer(values) {
  expect(values.map((value, index) => value / KAMMERER[index])).toEqual(KAMMERER.map(() => expect.closeTo(1, 2)));
}

test("the example gives the results that Kammerer prints", async () => {
  expectKammerer((await results(ballScrewLifeExample)).values);
});

test("phases may lack names, carry units and stand in any row", async () => {
  const entries = { B5: ["98.4 kN"], B16: [7500, 1200, 25], A21: ["2", "25 kN", 60, 40], B27: [18000, 150, 35] };
  expectKammerer((await results(spectrumTemplate, entries)).values);
});

test("the empty sheet shows blanks and asks for a phase", async () => {
  expect(await results(spectrumTemplate)).toEqual({ values: ["", "", "", ""], hint: expect.stringMatching(/phase/) });
});

test("without a rating it gives the means and asks for the rating", async () => {
  expect(await results(spectrumTemplate, { B16: [5000, 300, 100] })).toEqual({
    values: [expect.closeTo(5000), expect.closeTo(300), "", ""],
    hint: expect.stringMatching(/rating/),
  });
});

test("a mistyped force shows as an error, even as the only entry", async () => {
  const { values } = await results(spectrumTemplate, { B5: [98400], B16: ["75OO"] });
  expect(values).toEqual(Array(4).fill(BAD_INPUT));
});

test.each(["lots", 0])("a rating of %s spoils the life and leaves the means", async (rating) => {
  const { values } = await results(ballScrewLifeExample, { B5: [rating] });
  expect(values).toEqual([expect.any(Number), expect.any(Number), BAD_INPUT, BAD_INPUT]);
});
