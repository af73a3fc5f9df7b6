import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { SaxesParser } from "saxes";
import { manifestCommand, manifestFor, siteAddress } from "../../hosts/cli/manifest";
import { serveFolder } from "../../hosts/cli/site-server";

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
  jest.spyOn(console, "log").mockImplementation(() => {});
});
afterEach(() => rmSync(folder, { recursive: true }));

/** The URLs as an XML parser reads them. It throws on XML that is not well formed. */
function urlsOf(manifest: string) {
  const urls: string[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ attributes }) => urls.push(attributes.DefaultValue ?? attributes.Value ?? ""));
  parser.write(manifest).close();
  return urls.filter((url) => url.startsWith("http"));
}

test.each([
  ["https://example.com", "https://example.com"],
  ["HTTPS://Example.com:8443/a/b//", "https://example.com:8443/a/b"],
  ["https://example.com/R&D's $& $1/", "https://example.com/R&D's%20$&%20$1"],
  ['https://example.com/"<Büro>"', "https://example.com/%22%3CB%C3%BCro%3E%22"],
])("the manifest for %s points only into %s", async (given, address) => {
  const urls = urlsOf(await manifestFor(siteAddress(given)));
  expect(urls).toContain(`${address}/taskpane.html`);
  expect(urls.filter((url) => !url.startsWith(`${address}/`))).toEqual([]);
});

test.each([
  [[], /with --url/],
  [["--url", "http://example.com"], /only over HTTPS/],
  [["--url", "example.com"], /only over HTTPS/],
  [["--url", "https://"], /only over HTTPS/],
  [["--url", "https://me:word@example.com"], /user name or password/],
  [["--url", "https://example.com/?a=1"], /Leave out/],
  [["--url", "https://example.com/taskpane.html"], /folder, not of a file/],
  [["--url", "https://example.com", "--site", ""], /--site needs a name/],
  [["--host", "x"], /Unknown option '--host'/],
])("manifest %j is refused", (args, message) => expect(manifestCommand(args)).rejects.toThrow(message));

test("-o writes the manifest to a file", async () => {
  const file = path.join(folder, "ours.xml");
  await manifestCommand(["--url", "https://example.com/a/", "-o", file]);
  expect(urlsOf(readFileSync(file, "utf8"))).toContain("https://example.com/a/functions.json");
});

test("--site leaves a folder of other files alone", async () => {
  writeFileSync(path.join(folder, "manifest.xml"), "<Id>another add-in</Id>");
  writeFileSync(path.join(folder, "taskpane.html"), "");
  await expect(manifestCommand(["--url", "https://example.com", "--site", folder])).rejects.toThrow(/other files/);
  expect(readdirSync(folder).sort()).toEqual(["manifest.xml", "taskpane.html"]);
});

test("under a sub-path, every URL of the manifest, the metadata and the pages resolves", async () => {
  const site = path.join(folder, "R&D tools/screws");
  const address = "https://example.com/R&D%20tools/screws/";
  mkdirSync(site, { recursive: true });
  await manifestCommand(["--url", "https://earlier.example.com", "--site", site]);
  await manifestCommand(["--url", address, "--site", site]);

  const server = createServer(serveFolder(folder));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const download = async (url: string) => {
    expect(url.slice(0, address.length)).toBe(address);
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${new URL(url).pathname}`);
    expect([url, response.status]).toEqual([url, 200]);
    return response.text();
  };
  try {
    const urls = new Set([...urlsOf(await download(`${address}manifest.xml`)), `${address}workbench/index.html`]);
    // The loop also visits what it adds.
    for (const url of urls) {
      const text = await download(url);
      if (url.endsWith(".json")) for (const { helpUrl } of JSON.parse(text).functions) urls.add(helpUrl.split("#")[0]);
      if (!url.endsWith(".html")) continue;
      for (const [, link] of text.matchAll(/ (?:src|href)="(?!#|data:|https:\/\/appsforoffice\.)(.*?)"/g)) {
        urls.add(new URL(link, url).href);
      }
    }
    const reached = [...urls].map((url) => url.slice(address.length).split("?")[0]);
    expect(reached).toEqual(expect.arrayContaining(["taskpane.js", "functions.de.json", "help/de.html"]));
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
