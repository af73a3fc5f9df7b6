import { diagramsOf, sketchSvg } from "../../report/figures";
import { shaftsOf } from "../../src/jack/drive-train";
import { MOUNTINGS } from "../../src/shaft/mounting";
import { catalogOf } from "../functions/ballscrew/ballscrew-tables";
import { block } from "../functions/design/design-tables";

const texts = (svg) => [...svg.matchAll(/<text x="([^"]*)"[^>]*>([^<]*)/g)].map(([, x, text]) => ({ x: +x, text }));
const words = (svg) => texts(svg).map(({ text }) => text);
const axis = { kind: "ball", length: 1270, stroke: 1016, mounting: "fixed-pinned" };

describe("the sketch", () => {
  test("gives its lengths in the reader's language and units", () => {
    const svg = sketchSvg({ ...axis, bucklingLength: 1155.7 }, { language: "de", units: "inch" });
    expect(words(svg)).toEqual(expect.arrayContaining(["Länge 50 in", "Hub 40 in", "Knicklänge 45,5 in"]));
  });

  test.each(MOUNTINGS)("names the ends of %s from the drive outwards", (mounting) => {
    const ends = texts(sketchSvg({ ...axis, mounting }, {})).filter(({ text }) => /^(fixed|pinned|free)$/.test(text));
    expect(ends.sort((one, other) => one.x - other.x).map(({ text }) => text)).toEqual(mounting.split("-"));
  });

  test("shows no length, bearing or gravity that the design does not give", () => {
    const svg = sketchSvg({ kind: "sliding" }, {});
    expect(words(svg).join(" ")).not.toMatch(/\d|fixed|pinned|\bg\b/);
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  });

  test.each(["line", "centre", "H"])("a lift in layout %s has the jacks and gearboxes of its drive train", (layout) => {
    const svg = sketchSvg({ ...axis, kind: "jack", jacks: 5, layout }, {});
    expect(words(svg).filter((text) => /^\d$/.test(text))).toEqual(["1", "2", "3", "4", "5"]);
    // Each shaft that does not end in a jack ends in a bevel gearbox.
    expect(svg.match(/data-bevel/g) ?? []).toHaveLength(shaftsOf(5, layout, {}).length - 5);
  });

  test("keeps a motor's name as text", () => {
    expect(sketchSvg({ ...axis, motor: '<img src="x">' }, {})).not.toContain("<img");
  });
});

describe("a call's diagrams", () => {
  const design = block({ length: 2000, mounting: "pinned-pinned", force: 4448.2216, feed: 100 });
  const call = { name: "BALLSCREW.CHECK", address: "A1", args: [[["N1"]], design, null, catalogOf({})] };

  test("take the reader's units before the design's", () => {
    const [{ svg, caption }] = diagramsOf(call, { units: "inch" });
    expect(svg).toContain(", lbf<");
    expect(caption).toContain("1000 lbf");
  });

  test("share no id, even between calls", () => {
    const figures = [call, { ...call, address: "A40" }].flatMap((one) => diagramsOf(one, {}));
    expect(new Set(figures.map(({ svg }) => svg.match(/ id="(.*?)"/)[1])).size).toBe(figures.length);
  });

  test("are none for a function without diagrams", () => {
    expect(diagramsOf({ name: "TR.SELECT", address: "A1", args: [] }, {})).toEqual([]);
  });
});
