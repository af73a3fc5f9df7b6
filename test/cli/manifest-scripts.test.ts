import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { manifestFor } from "../../hosts/cli/manifest";
import { installScripts } from "../../hosts/site/install-scripts";
import { sitePages } from "../../hosts/site/pages";
import { sideloads } from "../../scripts/excel-sideload";

const id = "15f1478d-3c97-4545-9063-a5ddc5a8bbe6";

(process.platform === "win32" ? describe.skip : describe)("the Mac scripts", () => {
  const sitePath = "/R&D's%20$HOME/[1-2]";
  let home: string, wef: string, manifest: string, answer: [number, string];
  const server = createServer((request, response) => {
    const [status, body] = request.url === `${sitePath}/manifest.xml` ? answer : [404, ""];
    response.writeHead(status).end(body);
  });
  const run = (name: string) => {
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${sitePath}`;
    writeFileSync(path.join(home, name), installScripts(address, id)[name]);
    return promisify(execFile)("sh", [name], { cwd: home, env: { HOME: home, PATH: process.env.PATH } });
  };
  const installed = () => readdirSync(wef).map((name) => readFileSync(path.join(wef, name), "utf8"));

  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => void server.close());
  beforeEach(async () => {
    home = mkdtempSync(path.join(tmpdir(), "spindlesheet home "));
    wef = path.join(home, "Library/Containers/com.microsoft.Excel/Data/Documents/wef");
    manifest = await manifestFor("https://example.com/a%20b");
    answer = [200, manifest];
    await run("install-mac.sh");
  });
  afterEach(() => rmSync(home, { recursive: true }));

  test("install one copy, and remove only that", async () => {
    await run("install-mac.sh");
    expect(installed()).toEqual([manifest]);
    writeFileSync(path.join(wef, "manifest.xml"), "another add-in");
    await run("remove-mac.sh");
    expect(installed()).toEqual(["another add-in"]);
  });

  test.each([404, 200])("keep the installed manifest when the host answers %i with a page", async (status) => {
    answer = [status, "<p>Sign in</p>"];
    await expect(run("install-mac.sh")).rejects.toMatchObject({ code: 1 });
    expect(installed()).toEqual([manifest]);
  });
});

test.each(["install.html", "install.de.html"])("the address stays text in %s", (page) => {
  expect(sitePages("https://example.com/a&copy")[page]).toContain("/a&amp;copy/manifest.xml");
});

test.each([
  ["echo Started.", true],
  ["echo Error: Unable to start debugging. 1>&2", false],
  ["exit 1", false],
])("a sideloader that does `%s` has succeeded: %s", async (command, expected) => {
  expect(await sideloads(command, __dirname)).toBe(expected);
});
