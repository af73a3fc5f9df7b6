import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { manifestCommand } from "../../hosts/cli/manifest";
import { serveFolder } from "../../hosts/cli/site-server";
import { findChromium } from "../../scripts/chromium.cjs";
import { patience } from "./workbench-page";

jest.setTimeout(2 * patience);

// The manifest must name an HTTPS host. The local server stands in for it, under the same path.
const published = "https://example.com/tools/screws/";
const faults: string[] = [];
let folder: string, local: string, server: Server, browser: Browser, page: Page;

beforeAll(async () => {
  folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
  jest.spyOn(console, "log").mockImplementation(() => {});
  await manifestCommand(["--url", published, "--site", path.join(folder, "tools/screws")]);
  server = createServer(serveFolder(folder));
  await once(server.listen(0, "127.0.0.1"), "listening");
  local = `http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/screws/`;
  browser = await chromium.launch({ executablePath: findChromium() });
  page = await browser.newPage();
  page.setDefaultTimeout(patience);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.route(
    (url) => !url.href.startsWith(local),
    (route) => {
      faults.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  server?.closeAllConnections();
  server?.close();
  rmSync(folder, { recursive: true });
});

async function expectServed(urls: string[]) {
  expect(urls.length).toBeGreaterThan(4);
  for (const url of new Set(urls)) {
    expect(url.slice(0, local.length)).toBe(local);
    expect([url, (await page.request.get(url)).status()]).toEqual([url, 200]);
  }
}

test.each(["install.html", "index.html", "install.de.html", "index.de.html"])(
  "%s has a policy, no script and no dead link",
  async (name) => {
    await page.goto(local + name);
    expect(await page.locator("script").count()).toBe(0);
    expect(await page.locator("meta[http-equiv]").getAttribute("content")).toContain("default-src 'none'");
    await expectServed(await page.evaluate(() => Array.from(document.links, (link) => link.href)));
  },
);

test("the start page leads to a manifest whose every address resolves", async () => {
  await page.goto(local);
  await page.getByRole("link", { name: "Install in Excel" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "manifest.xml" }).click(),
  ]);
  const manifest = readFileSync(await download.path(), "utf8");
  expect(manifest).toContain(`<SupportUrl DefaultValue="${published}`);
  await expectServed([...manifest.matchAll(/Value="(http.*?)"/g)].map(([, url]) => url.replace(published, local)));
});

test("the start page leads to a workbench that calculates", async () => {
  await page.goto(local);
  await page.getByRole("link", { name: "Try the workbench" }).click();
  await page.waitForFunction(() => window.univerAPI);
  await page.evaluate(() => {
    window.univerAPI.getActiveWorkbook()!.insertSheet("Trial").getRange("A1").setFormula("=SCREW.SPEED(10, 5)");
  });
  const result = await page.waitForFunction(() =>
    window.univerAPI.getActiveWorkbook()!.getSheetByName("Trial")!.getRange("A1").getRawValue(),
  );
  // 10 mm/s on a lead of 5 mm is 2 turns a second.
  expect(await result.jsonValue()).toBeCloseTo(120, 9);
});
