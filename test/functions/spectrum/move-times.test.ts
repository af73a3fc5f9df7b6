import { MOVE_COLUMNS } from "../../../functions/cells/spectrum/moves";
import { fold } from "../../../src/wording";
import { expectNear, failure, onDesktop } from "../call";
import { block, records } from "../design/design-tables";

const DESIGN = block({ mass: 100 });
const oneMove = (move) => [Object.keys(move), Object.values(move)];

/** Force, peak feed and time of each stretch. */
function expectStretches(moves, expected) {
  const rows = records("SCREW.CYCLE", moves, DESIGN);
  expect(rows).toHaveLength(expected.length);
  rows.forEach((row, index) =>
    ["Force [N]", "Peak feed [mm/s]", "Time [s]"].forEach((title, column) =>
      expectNear(row[title], expected[index][column]),
    ),
  );
}

describe("moves by time", () => {
  test.each([
    { travel: 275, feed: 250, "acceleration time": 0.1 },
    { travel: 275, time: 1.2, "acceleration time": 0.1 },
    { travel: 275, time: 1.2, acceleration: 2500 },
    { travel: 275, time: 1.2, feed: 250 },
    { travel: 275, acceleration: 2500, "ramp time": 0.1 },
    { feed: 250, duration: 1.2, acceleration: 2500 },
    { travel: 275, time: 1.2, feed: 250, acceleration: 2500, "accel time": 0.1 },
    { "Hub [m]": 0.275, "Verfahrzeit [ms]": 1200, "Beschleunigungszeit [ms]": 100 },
  ])("%j is one trapezoid", (move) => {
    expectStretches(oneMove(move), [
      [250, 250, 0.1],
      [0, 250, 1],
      [-250, 250, 0.1],
    ]);
  });

  test.each([
    { travel: -300, time: 1.4, "acceleration time": 0.1, "deceleration time": 0.3 },
    { travel: -300, time: 1.4, acceleration: 2500, "deceleration time": 0.3 },
    { travel: -300, feed: 250, acceleration: 2500, deceleration: -2500 / 3 },
  ])("%j brakes more gently than it starts", (move) => {
    expectStretches(oneMove(move), [
      [-250, -250, 0.1],
      [0, -250, 1],
      [250 / 3, -250, 0.3],
    ]);
  });

  test("the least time is a triangle", () => {
    expectStretches(oneMove({ travel: 90, time: 0.6, acceleration: 1000 }), [
      [100, 300, 0.3],
      [-100, 300, 0.3],
    ]);
  });

  test("a time without travel is a pause, and blanks may arrive as 0", () => {
    const moves = [
      ["travel", "feed", "time", "dwell"],
      [100, 50, null, null],
      [null, null, 3, null],
      [-100, null, 4, 1],
    ];
    for (const range of [moves, onDesktop(moves)])
      expectStretches(range, [
        [0, 50, 2],
        [0, 0, 3],
        [0, -25, 4],
        [0, 0, 1],
      ]);
  });

  test.each([
    [{ travel: 1000, time: 1, acceleration: 1000 }, /at least 2 s/],
    [{ travel: 1000, time: 1, "acceleration time": 0.6 }, /at least 1.2 s/],
    [{ travel: 1000, time: 1, feed: 250 }, /at least 4 s/],
    [{ travel: 100, time: 10, feed: 250 }, /never reaches/],
    [{ travel: 275, time: 2, feed: 250, acceleration: 2500 }, /1.2 s/],
    [{ travel: 275, feed: 250, acceleration: 2500, "acceleration time": 0.5 }, /0.1 s/],
    [{ feed: 250, time: 0.1, acceleration: 2500 }, /0.2 s/],
    [{ travel: 275, time: -1 }, /negative/],
    [{ travel: 275, feed: 250, deceleration: 2 }, /m\/s²/],
  ])("refuses %j", (move, cause) => {
    expect(failure("SCREW.CYCLE", oneMove(move), DESIGN)).toMatch(cause);
  });

  test("a record of time and position is not taken for moves", () => {
    const record = [
      ["time", "travel"],
      [0, 0],
      [1, 100],
      [2, 300],
      [3, 400],
    ];
    expect(failure("SCREW.CYCLE", record, DESIGN)).toMatch(/timestamps/);
  });
});

test("no heading of a move names two columns", () => {
  const headings = Object.values(MOVE_COLUMNS).flatMap(({ names }) => [...new Set(names.split(", ").map(fold))]);
  expect(headings.filter((heading, index) => headings.indexOf(heading) !== index)).toEqual([]);
});
