import { driveOf } from "../../src/spectrum/drive-force";
import { traceWorking } from "../../src/spectrum/drive-trace";
import { driftOf, equationsOf } from "./hold";

test.each([
  [0.9, 2],
  [0.3, 1],
])(
  "at an efficiency of %d, the note of a trace has %d equations, which give the engine's force",
  (efficiency, count) => {
    const equations = equationsOf({ working: () => traceWorking(driveOf({ lead: 10, efficiency })) });
    expect(equations).toHaveLength(count);
    expect(equations.flatMap(driftOf)).toEqual([]);
  },
);
