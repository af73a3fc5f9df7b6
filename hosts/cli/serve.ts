import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { parseArgs } from "node:util";
import { serveFolder } from "./site-server";

const loopback = "127.0.0.1";
const defaultPort = 4300;
const portsToTry = 20;
const highestPort = 65535;

/** `spindlesheet serve [--port N]`: serves the workbench until the process is stopped. */
export async function serve(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(
      `spindlesheet serve [--port N]\nServes the workbench to this computer alone, on port ${defaultPort} or the next free one.`,
    );
    return 0;
  }
  let server: Server;
  try {
    // The bundle lives in dist/cli.
    server = await startWorkbenchServer(path.join(__dirname, "..", "site"), readPorts(args));
  } catch (error) {
    console.error(`spindlesheet serve: ${(error as Error).message}`);
    return 2;
  }
  console.log(`The Spindlesheet workbench is at ${urlOf(server)}\nPress Ctrl+C to stop.`);
  await once(server, "close");
  return 0;
}

/** Serves a built site to this computer alone, on the first free one of `ports`. Port 0 is any port. */
export async function startWorkbenchServer(site: string, ports: number[]): Promise<Server> {
  if (!existsSync(path.join(site, "workbench", "index.html"))) {
    throw new Error(`There is no workbench in ${site}. Build it with "npm run build".`);
  }
  const serveSite = serveFolder(site);
  const server = createServer((request, response) => {
    if (request.url?.split("?")[0] === "/") response.writeHead(302, { Location: "/workbench/" }).end();
    else serveSite(request, response);
  });
  for (const port of ports) {
    try {
      await once(server.listen(port, loopback), "listening");
      return server;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    }
  }
  const busy = ports.length === 1 ? `Port ${ports[0]} is` : `Ports ${ports[0]} to ${ports.at(-1)} are`;
  throw new Error(`${busy} in use. Choose another with --port, or any free one with --port 0.`);
}

export function urlOf(server: Server): string {
  return `http://${loopback}:${(server.address() as AddressInfo).port}/`;
}

function readPorts(args: string[]): number[] {
  const { port } = parseArgs({ args, options: { port: { type: "string" } } }).values;
  if (port === undefined) return Array.from({ length: portsToTry }, (_, step) => defaultPort + step);
  if (!/^\d+$/.test(port) || Number(port) > highestPort) {
    throw new Error(`--port is "${port}". Give a whole number from 0 to ${highestPort}.`);
  }
  return [Number(port)];
}
