import { cycleOf } from "../functions/motor/motor-rig";
import { permissibleForce, permissibleSpeed } from "./beam";
import {
  DESIGN_LABEL,
  drawNut,
  ending,
  expectCurve,
  expectScaleUpTo,
  findingsOf,
  holding,
  ONLY_HARDEST,
  through,
} from "./draw";

/** 8497 N */
const BUCKLING = permissibleForce(34, 2000);
const placed = ({ marks }) => marks.map(({ x, y, label, fails }) => [x, y, label?.[0], fails]);

test("whirling, buckling and the ball return bound the field", () => {
  const { joint } = drawNut();
  const { x, y, lines } = joint;
  expectCurve(lines[0], x, (force) => permissibleSpeed(34, 2000, force));
  expect(lines).toMatchObject([
    { label: ["Critical speed", "Biegekritische Drehzahl"], role: "main" },
    { label: ["Buckling", "Knickung"], role: "limit", points: through([BUCKLING, 0], [BUCKLING, y.to]) },
    { label: ["Speed limit", "Grenzdrehzahl"], role: "limit", points: through([0, 1500], [x.to, 1500]) },
  ]);
  expectScaleUpTo(x, BUCKLING);
  expectScaleUpTo(y, permissibleSpeed(34, 2000));
  expect(joint.marks).toEqual([{ x: 6000, y: 600, label: DESIGN_LABEL, fails: false }]);
  expect(findingsOf(joint)).toEqual(["Critical speed", "Buckling", "Speed limit"]);
  expect(joint.note).toEqual(ending("below and left of all limits", "unter und links von allen Grenzen liegen"));
});

test("each phase is judged at its own compression, and the scales hold those that fail", () => {
  // The limit is 816 min⁻¹ at 1000 N, and 725 min⁻¹ at 8000 N.
  const spectrum = cycleOf([1000, 130, 1], [8000, 130, 1], [-8000, 100, 1], [12000, 0, 1], [1000, 200, 1]);
  const { joint } = drawNut({ spectrum });
  expect(placed(joint)).toEqual([
    [1000, 780, "1", false],
    [8000, 780, "2", true],
    [8000, 600, "3", false],
    [12000, 0, "4", true],
    [1000, 1200, "5", true],
  ]);
  expectScaleUpTo(joint.x, 12000);
  expectScaleUpTo(joint.y, 1200);
});

test("on a short screw the ball return decides, and a phase on its limit passes", () => {
  const { joint } = drawNut({ length: 500, spectrum: cycleOf([1000, 250, 1], [1000, 251, 1]) });
  expect(placed(joint)).toEqual([
    [1000, 1500, "1", false],
    [1000, 1506, "2", true],
  ]);
});

test("a phase in tension stands at no compression", () => {
  const { joint } = drawNut({ "load type": "tension", spectrum: cycleOf([20000, 100, 1], [-3000, 50, 1]) });
  expect(placed(joint)).toEqual([
    [0, 600, "1", false],
    [3000, 300, "2", false],
  ]);
});

test("50 phases are all marked; of 51, only the hardest and the greatest load at rest", () => {
  const cycle = (count) => cycleOf([1000, 100, 1], [5000, 50, 1], [9000, 0, 1], ...Array(count - 3).fill([500, 10, 1]));
  expect(drawNut({ spectrum: cycle(50) }).joint.marks).toHaveLength(50);
  const { joint } = drawNut({ spectrum: cycle(51) });
  expect(placed(joint)).toEqual([
    [1000, 600, undefined, false],
    [5000, 300, undefined, false],
    [9000, 0, undefined, true],
  ]);
  expect(joint.note).toEqual(holding(ONLY_HARDEST));
});

test("a screw in tension alone has no such field", () => {
  expect(drawNut({ "load type": "tension" }).joint).toEqual(holding(["tension only", "nur unter Zug"]));
});
