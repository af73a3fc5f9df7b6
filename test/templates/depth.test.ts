import { Rectangle } from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { memoize } from "lodash";
import { customFunctions } from "../../functions";
import { templates } from "../../templates";

const rangeOf = memoize((address) => deserializeRangeWithSheet(address).range);

/** The longest chain of add-in calls that wait for each other, through nesting or through cells. */
function depthOf({ blocks }) {
  const formulas = blocks.filter((block) => block.formula);
  const depthOfFormula = memoize((formula) => {
    const enclosing = [];
    let deepest = 0;
    for (const [token] of formula.matchAll(/"[^"]*"|[A-Z.]*\(|\)|[A-Z]\d+(:[A-Z]\d+)?/g)) {
      if (token.startsWith('"')) continue;
      let below = 0;
      if (token === ")") enclosing.pop();
      else if (token.endsWith("(")) enclosing.push(token.slice(0, -1) in customFunctions);
      else below = depthOfRange(rangeOf(token));
      deepest = Math.max(deepest, enclosing.filter(Boolean).length + below);
    }
    return deepest;
  });
  function depthOfRange(range) {
    const feeding = formulas.filter(({ at }) => Rectangle.intersects(rangeOf(at), range));
    return Math.max(0, ...feeding.map(({ formula }) => depthOfFormula(formula)));
  }
  return Math.max(0, ...formulas.map(({ formula }) => depthOfFormula(formula)));
}

test("depth counts nested calls and spilled cells, and not native functions or text", () => {
  const blocks = [
    { at: "A1:A3", formula: "=SCREW.FEED({1;2;3},5)" },
    { at: "B1", formula: '=IF(A3>0,A3,"SCREW.FEED(")' },
    { at: "C1", formula: "=SCREW.FEED(SCREW.SPEED(B1,5),5)" },
  ];
  expect(depthOf({ blocks })).toBe(3);
});

test.each(templates)("$id is at most two add-in calls deep", (template) => {
  expect(template.cells ? [2] : [0, 1, 2]).toContain(depthOf(template));
});
