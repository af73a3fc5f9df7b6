import { withColumns } from "../../files/columns";
import { allRows, openText } from "../../files/table";

function named(text, ...options) {
  const choices = options.map((option) => option.split("=")).map(([role, column]) => ({ role, column }));
  return allRows(withColumns(openText(text), choices)).map((row) => row.join("|"));
}

test("a table without a header gets one, and keeps its first row", () => {
  expect(named("0;500\n1;600", "timestamp=1", "force [kN]=2")).toEqual(["timestamp|force [kN]", "0|500", "1|600"]);
});

test("the file's unit holds unless another is given", () => {
  const text = "A;B;C [rpm]\nms;V;\n1;2;3";
  expect(named(text, "duration=A", "force [kN]=b", "speed=C")).toEqual([
    "duration [ms]|force [kN]|speed [rpm]",
    "||",
    "1|2|3",
  ]);
});

test("a chosen column displaces its rival, and an ignored one is emptied", () => {
  expect(named("Mass;Volts;Cell;t\n1;2;3;4", "force=Cell", "ignore=2")).toEqual(["||force|t", "||3|4"]);
});

test.each([
  [["force=Z"], '"A", "B"'],
  [["force=4"], "1 to 3"],
  [["force=B"], "Columns 2 and 3"],
  [["force=1", "speed=A"], "two roles"],
  [["force=1", "mass=2"], "same thing"],
])("%j is refused", (options, cause) => expect(() => named("A;B;B\n1;2;3", ...options)).toThrow(cause));
