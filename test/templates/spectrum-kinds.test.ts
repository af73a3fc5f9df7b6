import { spectrumByTime, spectrumByTravel, spectrumCells, spectrumWithRamps } from "../../templates/spectrum";
import { spectrumFromMoves } from "../../templates/spectrum-from-moves";
import { expectNear } from "../functions/call";
import { calculateRanges, calculateTemplate } from "./calculate";

const { meanLoad, meanSpeed, life, lifeHours } = spectrumCells;

// Kammerer's life example three ways: travel goes with speed times time, and a ramp counts as (least + 2·most) / 3.
test.each([
  ["time", spectrumByTime, [7500, 1200, 5], [25000, 60, 8], [18000, 150, 7]],
  ["travel", spectrumByTravel, [7500, 1200, 1000], [25000, 60, 80], [18000, 150, 175]],
  ["ramps", spectrumWithRamps, [7500, null, 1200, 5], [15000, 30000, 60, 8], [0, 27000, 150, 7]],
])("the spectrum by %s gives the results that Kammerer prints", async (_, template, B16, B17, B18) => {
  const values = await calculateTemplate(template, { B5: [98400], B16, B17, B18 }, [
    meanLoad,
    meanSpeed,
    life,
    lifeHours,
  ]);
  [12897, 376.5, 444e6, 39322 / 2].forEach((printed, index) => expectNear(values[index], printed, 0.005));
});

describe("the spectrum from moves", () => {
  const { nut, lead, results } = spectrumFromMoves.names;
  const calculate = async (entries) => (await calculateRanges(spectrumFromMoves, entries, [results]))[0].flat();

  test("lifts 600 kg and lowers 350 kg, 140 turns each, in a cycle of 120.4 s", async () => {
    const load = 9.81 * Math.cbrt((600 ** 3 + 350 ** 3) / 2);
    const [speed, turns] = [(280 * 60) / 120.4, 1e6 * (20000 / load) ** 3];
    const values = await calculate({ [nut]: [20000] });
    [load, speed, turns, turns * 5e-6, turns / 60 / speed].forEach((expected, index) =>
      expectNear(values[index], expected, 0.005),
    );
  });

  test("gives hours for its nut, but none with a lead that is not the nut's", async () => {
    expect((await calculate({}))[4]).toBeGreaterThan(0);
    expect((await calculate({ [lead]: [10] }))[4].code).toBe("#VALUE!");
  });
});
