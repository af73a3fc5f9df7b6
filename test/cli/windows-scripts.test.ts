import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { manifestFor, siteAddress } from "../../hosts/cli/manifest";
import { installScripts } from "../../hosts/site/install-scripts";

const id = "15f1478d-3c97-4545-9063-a5ddc5a8bbe6";
const key = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;

test("the Windows scripts quote the address", () => {
  const script = installScripts(siteAddress("https://example.com/R&D tools/%PATH%"), id)["install-windows.cmd"];
  expect(script).toContain(' "https://example.com/R&D%%20tools/%%PATH%%/manifest.xml"\r\n');
});

/** Wine has cmd, find and reg, but no curl. This takes its place, with the file and the address as its last arguments. */
const CURL = `
var count = WScript.Arguments.length;
var request = new ActiveXObject("WinHttp.WinHttpRequest.5.1");
request.Open("GET", WScript.Arguments.Item(count - 1), false);
request.Send();
if (request.Status >= 400) WScript.Quit(22);
var file = new ActiveXObject("Scripting.FileSystemObject").CreateTextFile(WScript.Arguments.Item(count - 2), true);
file.Write(request.ResponseText);
file.Close();`;

const hasWine = spawnSync("wine", ["--version"]).status === 0;

(hasWine ? describe : describe.skip)("the Windows scripts under Wine", () => {
  const sitePath = "/R&D/tools";
  let prefix: string, downloads: string, saved: string, manifest: string, answer: [number, string];
  const server = createServer((request, response) => {
    const [status, body] = request.url === `${sitePath}/manifest.xml` ? answer : [404, ""];
    response.writeHead(status).end(body);
  });
  const env = () => ({ ...process.env, WINEPREFIX: prefix, WINEDEBUG: "-all", WINEDLLOVERRIDES: "mscoree,mshtml=" });
  const wine = (...args: string[]) =>
    new Promise<{ status: number; output: string }>((resolve) => {
      const child = execFile("wine", args, { cwd: downloads, env: env() }, (error, output) =>
        resolve({ status: Number(error?.code ?? 0), output }),
      );
      child.stdin!.end("\n");
    });
  const run = async (name: string) => {
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${sitePath}`;
    const script = installScripts(address, id)[name].replace("curl.exe", String.raw`cscript //nologo C:\curl.js`);
    writeFileSync(path.join(downloads, name), script);
    return (await wine("cmd", "/c", name)).status;
  };
  const registered = async () =>
    [...(await wine("reg", "query", key)).output.matchAll(/(\S+) +REG_SZ +(.*\S)/g)].map((found) => found.slice(1));
  const installed = () => readdirSync(saved).map((name) => readFileSync(path.join(saved, name), "utf8"));

  beforeAll(async () => {
    prefix = mkdtempSync(path.join(tmpdir(), "spindlesheet-wine-"));
    downloads = prefix;
    const folder = (await wine("cmd", "/c", "echo %LOCALAPPDATA%")).output.trim();
    saved = path.join(prefix, "drive_c", ...folder.split("\\").slice(1), "Spindlesheet");
    downloads = path.join(prefix, "drive_c", "My downloads");
    mkdirSync(downloads);
    writeFileSync(path.join(prefix, "drive_c/curl.js"), CURL);
    await wine("reg", "add", key, "/v", "another", "/d", "add-in", "/f");
    // The stand-in for curl writes text in a code page.
    manifest = (await manifestFor("https://example.com/screws")).replace(/[^\n -~]/g, "");
    await once(server.listen(0, "127.0.0.1"), "listening");
  });
  afterAll(() => {
    server.close();
    spawnSync("wineserver", ["--kill"], { env: env() });
    rmSync(prefix, { recursive: true, force: true, maxRetries: 10 });
  });
  beforeEach(async () => {
    rmSync(path.join(downloads, "manifest.xml"), { force: true });
    answer = [200, manifest];
    expect(await run("install-windows.cmd")).toBe(0);
  });

  test("install one copy, and remove only that", async () => {
    expect(await run("install-windows.cmd")).toBe(0);
    expect(installed()).toEqual([manifest]);
    expect(await registered()).toEqual([
      [id, expect.stringMatching(/^C:\\.*\\AppData\\Local\\Spindlesheet\\manifest\.xml$/)],
      ["another", "add-in"],
    ]);
    expect(await run("remove-windows.cmd")).toBe(0);
    expect(existsSync(saved)).toBe(false);
    expect(await registered()).toEqual([["another", "add-in"]]);
    expect(await run("remove-windows.cmd")).toBe(1);
  });

  test.each([404, 200])("keep the installed manifest when the host answers %i with a page", async (status) => {
    answer = [status, "<p>Sign in</p>"];
    expect(await run("install-windows.cmd")).toBe(1);
    expect(installed()).toEqual([manifest]);
  });

  test("take the manifest beside them when the download fails, unless it is another add-in's", async () => {
    answer = [407, ""];
    writeFileSync(path.join(downloads, "manifest.xml"), manifest.replace(id, "another"));
    expect(await run("install-windows.cmd")).toBe(1);
    expect(installed()).toEqual([manifest]);
    const newer = manifest.replace("1.0.0.0", "1.1.0.0");
    writeFileSync(path.join(downloads, "manifest.xml"), newer);
    expect(await run("install-windows.cmd")).toBe(0);
    expect(installed()).toEqual([newer]);
  });
});
