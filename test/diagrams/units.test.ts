import { draw, heightAt, near } from "./draw";

test("a design in inch units is drawn in them, and its curve meets the table's limit", () => {
  const design = { force: "1000 lbf", feed: 50, length: "40 in", mounting: 2, units: "inch" };
  const { buckling, rows } = draw("TR.CHECK", "87 30 005", design);
  const [mark] = buckling.marks;
  expect(mark).toMatchObject({ x: near(40), y: near(1000) });
  expect(heightAt(buckling.lines[0], mark.x)).toEqual(near(rows.Buckling.limit));
  expect([buckling.x.title, buckling.y.title].map((title) => title.split(", ")[1])).toEqual(["in", "lbf"]);
});
