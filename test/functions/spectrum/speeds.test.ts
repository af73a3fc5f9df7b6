import { call, expectNear, failure } from "../call";

const BOTH = [
  ["Force", "Speed [rpm]", "Feed [mm/s]", "Duration"],
  [1000, 600, 100, 1],
];

test.each([
  [/no speeds. Add a speed or a feed column/, ["Force", "Duration"], [1000, 1]],
  [/gives feeds.*needs the lead/, ["Force", "Feed", "Duration"], [1000, 100, 1]],
])("a mean speed is refused with %s", (message, ...spectrum) => {
  expect(failure("BALLSCREW.MEANSPEED", spectrum)).toMatch(message);
});

describe("600 min⁻¹ with 100 mm/s belong to a lead of 10 mm", () => {
  test.each([undefined, 10, 9.9005, 10.1005])("so a lead of %s, within 1 %% of the larger, is accepted", (lead) => {
    expectNear(call("BALLSCREW.MEANSPEED", BOTH, lead), 600);
  });

  test.each([5, 9.89, 10.11])("so a lead of %d is refused", (lead) => {
    expect(failure("BALLSCREW.MEANSPEED", BOTH, lead)).toContain(`a lead of 10 mm, not ${lead} mm`);
  });
});
