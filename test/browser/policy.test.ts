import { readFileSync } from "node:fs";
import type { Server } from "node:http";
import path from "node:path";
import { type Browser, chromium } from "playwright-core";
import { startWorkbenchServer, urlOf } from "../../hosts/cli/serve";
import { findChromium } from "../../scripts/chromium.cjs";
import { patience } from "./workbench-page";

const site = process.env.SPINDLESHEET_SITE ?? path.join(__dirname, "../../dist/site");
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const officeJs = path.dirname(require.resolve("@microsoft/office-js/dist/office.js"));
let server: Server;
let browser: Browser;

beforeAll(async () => {
  server = await startWorkbenchServer(site, [0]);
  // Each request to another host is answered here. Should one slip through, its name does not resolve.
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"];
  browser = await chromium.launch({ executablePath: findChromium(), args });
});
afterAll(async () => {
  await browser.close();
  server.close();
});

/** Runs in the page. The least of Excel for Windows that lets Office.js start; it answers no request. */
function playExcel() {
  const facts = {
    GetOfficeThemeInfo: "{}",
    GetSettings: { Read() {} },
    GetAppType: 1,
    GetAppVersionMajor: 16,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
  };
  const context = new Proxy(facts, { get: (_, name) => () => facts[name] ?? "" });
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute() {},
    RegisterEvent() {},
  };
  Object.assign(window, { external });
}

/** Opens a page of the built site. Office.js comes from its npm package, without its telemetry. */
async function open(address, prepare = () => {}) {
  const page = await browser.newPage();
  const [violations, outside, errors] = [[], [], []];
  page.setDefaultTimeout(patience);
  page.on("pageerror", (error) => errors.push(error.message));
  await page.exposeFunction("noteViolation", (text) => violations.push(text));
  await page.addInitScript(
    `addEventListener("securitypolicyviolation", (event) => noteViolation(event.effectiveDirective + " " + event.blockedURI))`,
  );
  await page.addInitScript(prepare);
  await page.route(
    ({ href }) => !href.startsWith(urlOf(server)),
    (route) => {
      const url = route.request().url();
      outside.push(url.replace(CDN, ""));
      if (!url.startsWith(CDN) || /telemetry/i.test(url)) return route.abort();
      const body = readFileSync(path.join(officeJs, url.slice(CDN.length)));
      return route.fulfill({ body, contentType: "text/javascript", headers: { "Access-Control-Allow-Origin": "*" } });
    },
  );
  await page.goto(urlOf(server) + address);
  return { page, violations, outside, errors };
}

test("the Excel page starts under its policy, and every tab shows", async () => {
  const { page, violations, outside, errors } = await open("taskpane.html", playExcel);
  await page.getByRole("tab").first().waitFor();
  for (const tab of await page.getByRole("tab").all()) await tab.click();
  expect(await page.evaluate(() => Office.onReady())).toMatchObject({ host: "Excel", platform: "PC" });
  expect(await page.locator("#not-started").count()).toBe(0);
  // Fluent's styles are in force.
  expect(
    await page
      .getByRole("tablist")
      .first()
      .evaluate((list) => getComputedStyle(list).display),
  ).toBe("flex");
  expect({ violations, errors }).toEqual({ violations: [], errors: [] });
  expect(outside.sort()).toEqual(["en-us/office_strings.js", "excel-win32-16.01.js", "office.js"]);
});

test.each([
  ["Mac", "16.00", "excel-mac-16.00.js"],
  ["Web", "16.00", "excel-web-16.00.js"],
])("Office.js for %s loads under that policy too", async (platform, version, script) => {
  const { page, violations, outside } = await open(`taskpane.html?_host_Info=Excel$${platform}$${version}$en-US`);
  await page.waitForFunction(() => typeof Excel === "object");
  expect(outside).toContain(script);
  expect(violations).toEqual([]);
});

test("the policy lets Office.js load MicrosoftAjax.js", async () => {
  const { page, violations, outside } = await open("taskpane.html", playExcel);
  const url = "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js";
  await page.addScriptTag({ url }).catch(() => {});
  expect(outside).toContain(url);
  expect(violations).toEqual([]);
});

test.each([
  ["does not load", ""],
  ["never gets ready", "window.Office = { onReady: () => new Promise(() => {}) }"],
])("the page says in both languages what to try if Office.js %s", async (_, body) => {
  const page = await browser.newPage();
  await page.route(`${CDN}office.js`, (route) => route.fulfill({ body, contentType: "text/javascript" }));
  await page.goto(`${urlOf(server)}taskpane.html`);
  expect(await page.getByRole("alert").isVisible()).toBe(body === "");
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  expect(await page.getByRole("alert").innerText()).toMatch(/not started.*nicht gestartet.*appsforoffice/s);
  await page.close();
});

test.each(["help/", "help/de.html"])("%s has its style under its policy", async (address) => {
  const { page, violations, outside } = await open(address);
  expect(await page.evaluate(() => getComputedStyle(document.body).maxWidth)).toBe("768px");
  expect([...violations, ...outside]).toEqual([]);
});

test.each(["taskpane.html", "help/", "workbench/"])("%s can send nothing to another origin", async (address) => {
  const { page, violations, outside } = await open(address, playExcel);
  // This test's own server, under its other name
  const other = new URL(urlOf(server));
  other.hostname = other.hostname === "localhost" ? "127.0.0.1" : "localhost";
  await page.evaluate(async (url) => {
    await fetch(url, { method: "POST", body: "design" }).catch(() => {});
    await Object.assign(new Image(), { src: url })
      .decode()
      .catch(() => {});
  }, other.href);
  while (violations.length < 2 && !outside.includes(other.href)) await page.waitForTimeout(20);
  expect(violations.sort()).toEqual([`connect-src ${other.href}`, `img-src ${other.href}`]);
  expect(outside).not.toContain(other.href);
  await page.close();
});
