import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const root = path.join(__dirname, "../..");
const minutes = 60_000;
const scratch = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
jest.setTimeout(5 * minutes);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function run(cwd: string, command: string, ...args: string[]) {
  // Only a shell finds npm.cmd.
  const shell = process.platform === "win32" && command === "npm";
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  return execFileSync(command, words, { cwd, shell, encoding: "utf8", stdio: "pipe", timeout: 20 * minutes });
}

/** `npm test` has built dist/, and other tests are reading it. */
function tarball() {
  run(root, "npm", "pack", "--ignore-scripts", "--pack-destination", scratch);
  return path.join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith(".tgz"))!,
  );
}

/** A repository of the working tree as it is now, committed or not. */
function gitUrl() {
  const repository = path.join(scratch, "repository");
  const filter = (file: string) => !["node_modules", "dist", ".git"].includes(path.relative(root, file));
  cpSync(root, repository, { recursive: true, filter });
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((s) => ["-c", s]);
  run(repository, "git", "init");
  run(repository, "git", "add", "--all");
  run(repository, "git", ...settings, "commit", "--message", "The working tree");
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  ["a tarball", tarball],
  ["git", gitUrl],
])("installed from %s", (name, source) => {
  const project = path.join(scratch, `project from ${name}`);
  const installed = path.join(project, "node_modules/spindlesheet");
  const cli = path.join(installed, "dist/cli/spindlesheet.js");
  const spindlesheet = (...args: string[]) => run(project, process.execPath, cli, ...args);
  const read = (file: string) => readFileSync(path.join(installed, file), "utf8");

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(path.join(project, "package.json"), "{}");
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source());
  }, 25 * minutes);

  test("holds the build, and no sources or other packages", () => {
    expect(readdirSync(path.dirname(installed)).filter((entry) => !entry.startsWith("."))).toEqual(["spindlesheet"]);
    expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "dist", "manifest.xml", "package.json"]);
    const files = readdirSync(path.join(installed, "dist"), { recursive: true }) as string[];
    expect(files.filter((file) => /(?<!\.d)\.tsx?$|\.map$|office/i.test(file))).toEqual([]);
    // Univer's 77 hyphenation patterns belong in the workbench alone.
    expect(files.filter((file) => file.endsWith(".js") && !file.includes("workbench")).length).toBeLessThan(25);
  });

  test.each([
    ["dist/cli", /^@univerjs\/core [\d.]+ \(Apache-2.0\).*\s+Apache License/m],
    ["dist/site", /^react [\d.]+ \(MIT\)\s+MIT License/m],
    ["dist/site/workbench", /^@univerjs\/ui /m],
  ])("%s carries the licences of what it bundles", (folder, notice) => {
    const notices = read(`${folder}/THIRD-PARTY-NOTICES.txt`);
    expect(notices).toMatch(notice);
    expect(notices).not.toContain("@microsoft/office-js");
  });

  test("eval, through the command that npm links", () => {
    const formula = "=BALLSCREW.LIFE(20000,10000)";
    expect(run(project, "npm", "exec", "--offline", "--", "spindlesheet", "eval", "--json", formula).trim()).toBe(
      "8000000",
    );
  });

  test("new and recalc", () => {
    spindlesheet("new", "lift", "lift.xlsx");
    expect(spindlesheet("recalc", "lift.xlsx", "-o", "again.xlsx")).toMatch(/\b(OK|OPEN)\b/);
    expect(readFileSync(path.join(project, "again.xlsx")).subarray(0, 2).toString()).toBe("PK");
  });

  test("manifest", () => {
    expect(spindlesheet("manifest", "--url", "https://example.com/a")).toContain("https://example.com/a/taskpane.html");
    spindlesheet("manifest", "--url", "https://example.com/a", "--site", "site");
    expect(readFileSync(path.join(project, "site/functions.json"), "utf8")).toContain("https://example.com/a/help/");
    expect(existsSync(path.join(project, "site/functions.js"))).toBe(true);
  });

  test("serve", async () => {
    const server = spawn(process.execPath, [cli, "serve", "--port", "0"], { cwd: project });
    const closed = once(server, "close");
    try {
      const [greeting] = await Promise.race([once(server.stdout, "data"), closed]);
      const page = await fetch(/http:\S+/.exec(String(greeting))![0]);
      const script = await fetch(new URL(/ src="(.*?)"/.exec(await page.text())![1], page.url));
      expect(await script.text()).toContain("BALLSCREW.LIFE");
    } finally {
      server.kill();
      await closed;
    }
  });

  test("a strict TypeScript script can require it and import it", () => {
    const sources = ["script.cts", "script.mts"];
    for (const file of sources) cpSync(path.join(__dirname, "script.ts"), path.join(project, file));
    const options = ["--strict", "--module", "node16", "--target", "es2022", "--lib", "es2022"];
    run(project, process.execPath, require.resolve("typescript/bin/tsc"), ...options, ...sources);
    for (const script of ["script.cjs", "script.mjs"]) {
      expect(JSON.parse(run(project, process.execPath, script))).toEqual([8e6, 8e6, [[120], [240]], true]);
    }
  });
});
