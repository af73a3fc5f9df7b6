import { chromium, type Browser, type Page } from "playwright-core";
import { reportHtml } from "../../report";
import { findChromium } from "../../scripts/chromium.cjs";
import { templateGroups } from "../../templates";
import { sheetCalls } from "./sheet-calls";

const PAGE_LIMITS = { lift: 3, "servo-axis": 6 };
const reported = [...templateGroups.designs, ...templateGroups.standards.filter(({ id }) => id === "lead-inspection")];

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium() });
  page = await browser.newPage();
});
afterAll(() => browser.close());

async function pageCount(format) {
  return (await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g)!.length;
}

function overviewRows() {
  return page.$$eval(".overview tbody tr", (rows) =>
    rows.map((row) => [...row.children].map((cell) => cell.textContent!.trim())),
  );
}

function expectFigure(shown, cell) {
  if (typeof cell !== "number") expect(shown).toBe(cell);
  else expect(Math.abs(Number(shown) - cell)).toBeLessThanOrEqual(Math.abs(cell) * 1e-4);
}

describe.each(reported.map((template) => [template.id, template] as const))("the report of %s", (id, template) => {
  let tables;
  const show = (options = {}) =>
    page.setContent(
      reportHtml(
        tables.map(({ call }) => call),
        options,
      ),
    );
  beforeAll(async () => {
    tables = await sheetCalls(template);
  });

  test("has the sheet's verdicts and figures", async () => {
    await show();
    expect(tables.length).toBeGreaterThan(0);
    expect(await page.locator(".verdict > .word").allInnerTexts()).toEqual(tables.map(({ cells }) => cells[1][5]));
    const onSheet = tables.flatMap(({ cells }) => cells.slice(2).filter((row) => row[5]));
    const inReport = await overviewRows();
    expect(inReport.map((row) => [row[1], row[4], row[7]])).toEqual(onSheet.map((row) => [row[0], row[3], row[5]]));
    onSheet.forEach(([, value, limit, , utilisation], index) => {
      const [, , shownValue, shownLimit, , , percent] = inReport[index];
      expectFigure(shownValue, value);
      expectFigure(shownLimit, limit);
      if (utilisation === "") expect(percent).toBe("");
      else expect(Math.abs(parseFloat(percent) - 100 * utilisation)).toBeLessThanOrEqual(0.5);
    });
  });

  test("fits the width of A4, and its summary the first page of Letter", async () => {
    const pixels = (millimetres) => Math.floor((millimetres * 96) / 25.4);
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: pixels(210 - 30), height: 800 });
    await show({ language: "de", units: "inch" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(pixels(210 - 30));
    expect((await page.locator(".first-page").first().boundingBox())!.height).toBeLessThan(pixels(279.4 - 26));
  });

  if (id in PAGE_LIMITS)
    test.each([
      ["A4", "en", "metric"],
      ["A4", "de", "metric"],
      ["Letter", "en", "inch"],
      ["Letter", "de", "inch"],
    ])("keeps to its pages on %s, in %s and %s", async (format, language, units) => {
      await show({ language, units });
      expect(await pageCount(format)).toBeLessThanOrEqual(PAGE_LIMITS[id]);
    });
});

describe("a user's own call", () => {
  const design = (mass) => [
    ["mass", mass],
    ["feed", 20],
    ["length", 800],
    ["mounting", "fixed-supported"],
  ];
  const call = (mass) => ({ name: "TR.CHECK", address: "Own!E1", args: [[["87 30 005"]], design(mass)] });

  test("keeps the user's text as text, and neither runs nor loads anything", async () => {
    const text = `</style></title><script>1</script><img src="x"> R&D's &amp; "A" \\`;
    await page.setContent(reportHtml([{ ...call(300), address: text }], { titleBlock: [[text, text]], source: text }));
    expect(await page.locator(".title-block dt").first().textContent()).toBe(text);
    expect(await page.locator(".title-block dd").first().textContent()).toBe(text);
    expect(await page.title()).toContain(text);
    expect(await page.locator("script, img, link, iframe, [src], [href]:not([href^='#'])").count()).toBe(0);
    expect(await page.locator("meta[http-equiv]").getAttribute("content")).toContain("default-src 'none'");
  });

  test("gives each design its own verdict and signatures", async () => {
    await page.setContent(reportHtml([call(100), call(50_000)]));
    const verdicts = await page.locator(".verdict > .word").allInnerTexts();
    expect(verdicts.map((verdict) => verdict === "FAIL")).toEqual([false, true]);
    expect(await page.locator(".signatures").count()).toBe(2);
  });

  test("gives a design's error, even beside a sound design", () => {
    expect(() => reportHtml([call(300), { ...call("heavy"), address: "Own!E40" }])).toThrow(/Own!E40/);
    expect(() => reportHtml([])).toThrow();
  });
});
