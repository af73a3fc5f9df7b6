import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:https";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { customFunctions } from "../../functions";
import { DEFAULT_SITE } from "../../functions/help";
import { createAddinServer } from "../../scripts/addin-server";

const root = path.join(__dirname, "../..");
const site = path.join(root, "dist/site");
const manifest = readFileSync(path.join(root, "manifest.xml"), "utf8");
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);
const built = (file: string) => readFileSync(path.join(site, file));

/** Microsoft's tools depend on ES modules that Jest cannot load, so they run in a process of their own. */
const inNode = (script: string, ...args: string[]) =>
  execFileSync(process.execPath, ["-e", script, ...args], { cwd: root, encoding: "utf8" });

describe("manifest.xml", () => {
  test("Microsoft's reader takes it for an Excel add-in", () => {
    const read = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml")`;
    expect(JSON.parse(inNode(`${read}.then((info) => console.log(JSON.stringify(info)))`))).toMatchObject({
      id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
      displayName: "Spindlesheet",
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
    });
  });

  test("has no namespace, and one long-lived page for functions, commands and pane", () => {
    expect(manifest).not.toContain("<Namespace");
    expect(manifest).toContain('<Set Name="SharedRuntime"');
    expect(manifest).toContain('lifetime="long"');
    const pages = /<(?:Runtime|FunctionFile|(?:Page|Action [^>]*)>\s*<SourceLocation) resid="(.*?)"/g;
    expect(captures(manifest, pages)).toEqual(Array(4).fill("Page.Url"));
  });

  test.each(["de-de", "de-at", "de-ch"])("offers %s the German description, functions and ribbon", (locale) => {
    expect(captures(manifest, new RegExp(`Override Locale="${locale}" Value="(.*?)"`, "g"))).toEqual([
      expect.stringContaining("Auslegungsblätter"),
      `${DEFAULT_SITE}/functions.de.json`,
      "Gewindetriebe",
      expect.stringContaining("Aufgabenbereich"),
    ]);
  });

  test("defines exactly the resources that it uses", () => {
    expect(new Set(captures(manifest, /resid="(.*?)"/g))).toEqual(new Set(captures(manifest, /<bt:\w+ id="(.*?)"/g)));
  });
});

describe("dist/site", () => {
  test.each([16, 32, 64, 80, 128])("has an icon of %i pixels", (size) => {
    const png = built(`assets/icon-${size}.png`);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  });

  test("the page loads Office.js, then the functions, then its own script, by relative URLs", () => {
    expect(captures(built("taskpane.html").toString(), /<script[^>]* src="([^"?]*)/g)).toEqual([
      "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
      "functions.js",
      "taskpane.js",
    ]);
  });

  test("the page and its own scripts, all that precedes the first result, are at most 200 kB gzipped", () => {
    const scripts = captures(built("taskpane.html").toString(), /<script[^>]* src="(?!https:)([^"?]*)/g);
    const sizes = ["taskpane.html", ...scripts].map((file) => gzipSync(built(file)).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(200_000);
  });

  test("every page states its content security policy before it loads anything", () => {
    const pages = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
    expect(pages.filter((page) => !page.startsWith("guide"))).toHaveLength(4);
    for (const page of pages) {
      const [start] = built(page)
        .toString()
        .split(/<script|<link|<style/);
      expect(start).toMatch(/http-equiv="Content-Security-Policy"\s+content="default-src '(self|none)'/);
    }
  });

  test.each(["functions.js", "taskpane.js"])("%s holds neither React nor Univer", (file) => {
    expect(built(file).toString()).not.toMatch(/Symbol\.for\("react\.|univer(?!s)/i);
  });

  test.each([
    ["functions.json", "en"],
    ["functions.de.json", "de"],
  ])("every help link of %s leads to its function on a page in that language", (file, language) => {
    const { functions } = JSON.parse(built(file).toString());
    expect(functions.map(({ name }) => name).sort()).toEqual(Object.keys(customFunctions).sort());
    for (const { name, helpUrl } of functions) {
      const { origin, pathname, hash } = new URL(helpUrl);
      const page = built(pathname).toString();
      expect(manifest).toContain(`"${origin}/${file}"`);
      expect(captures(page, /<html lang="(.*?)"/g)).toEqual([language]);
      expect(captures(page, new RegExp(`id="${hash.slice(1)}">\\s*<h3>(.*?)<`, "g"))).toEqual([name]);
    }
  });

  test.each([
    ["index.html", "de.html"],
    ["de.html", "index.html"],
  ])("help/%s loads nothing, and links only to its own anchors and to %s", (file, twin) => {
    const page = built(`help/${file}`).toString();
    const anchors = captures(page, / id="(.*?)"/g).map((id) => `#${id}`);
    expect(page).not.toMatch(/<script| src=|url\(|@import/);
    expect(captures(page, / href="(.*?)"/g)).toEqual(["data:,", twin, ...anchors]);
  });

  test("every URL of the manifest is served over HTTPS, to any origin", async () => {
    const folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
    const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
    inNode(`require("office-addin-dev-certs").generateCertificates(...process.argv.slice(1))`, ...files);
    const [ca, cert, key] = files.map((file) => readFileSync(file));
    rmSync(folder, { recursive: true });

    const server = createAddinServer({ cert, key }, site);
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = server.address() as AddressInfo;
    const urls = captures(manifest, /Value="(https:.*?)"/g).map((url) => new URL(url));
    try {
      expect(new Set(urls.map(({ origin }) => origin)).size).toBe(1);
      for (const { pathname } of urls) {
        const [response] = await once(get({ host: "127.0.0.1", port, path: pathname, ca, agent: false }), "response");
        response.resume();
        const answer = [pathname, response.statusCode, response.headers["access-control-allow-origin"]];
        expect(answer).toEqual([pathname, 200, "*"]);
      }
    } finally {
      server.close();
    }
  });
});
