import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { serve, startWorkbenchServer, urlOf } from "../../hosts/cli/serve";

const folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
const site = path.join(folder, "site");
let server: Server;

const get = (address: string, options?: RequestInit) => fetch(urlOf(server) + address, options);
const addressOf = (listening: Server) => listening.address() as AddressInfo;

beforeAll(async () => {
  mkdirSync(path.join(site, "workbench"), { recursive: true });
  mkdirSync(path.join(folder, "site-private"));
  writeFileSync(path.join(site, "workbench", "index.html"), "<p>workbench</p>");
  writeFileSync(path.join(site, "größe 1.js"), "1;");
  writeFileSync(path.join(folder, "site-private", "notes.txt"), "private");
  symlinkSync(path.join(folder, "site-private"), path.join(site, "link"), "junction");
  server = await startWorkbenchServer(site, [0]);
});

afterAll(() => {
  server.close();
  server.closeAllConnections();
  rmSync(folder, { recursive: true });
});

test("listens on loopback only", () => {
  expect(addressOf(server).address).toBe("127.0.0.1");
});

test.each(["", "?a=1", "workbench", "workbench/"])("/%s leads to the workbench", async (address) => {
  const response = await get(address);
  expect(response.url).toBe(`${urlOf(server)}workbench/`);
  expect(await response.text()).toBe("<p>workbench</p>");
});

test("serves a file with its type, whatever its name", async () => {
  const response = await get("größe 1.js?v=2");
  expect(response.headers.get("content-type")).toContain("text/javascript");
  expect(await response.text()).toBe("1;");
});

test.each(["missing.js", "..%2Fsite-private%2Fnotes.txt", "link/notes.txt", "%E0%A4", "a%00b"])(
  "/%s is not found",
  async (address) => {
    expect((await get(address)).status).toBe(404);
  },
);

test("only reads", async () => {
  expect((await get("workbench/", { method: "POST" })).status).toBe(405);
});

test("passes over a busy port", async () => {
  const second = await startWorkbenchServer(site, [addressOf(server).port, 0]);
  const { port } = addressOf(second);
  second.close();
  expect(port).not.toBe(addressOf(server).port);
});

test("names a busy port when there is no other", async () => {
  const { port } = addressOf(server);
  await expect(startWorkbenchServer(site, [port])).rejects.toThrow(`Port ${port} is in use`);
});

test("says how to build a missing site", async () => {
  await expect(startWorkbenchServer(folder, [0])).rejects.toThrow("npm run build");
});

test.each(["--port=http", "--port=70000", "--prot=1"])("refuses %s", async (argument) => {
  const complaint = jest.spyOn(console, "error").mockImplementation(() => {});
  expect(await serve([argument])).toBe(2);
  expect(complaint).toHaveBeenCalledWith(expect.stringContaining(argument.split("=")[0]));
  complaint.mockRestore();
});
