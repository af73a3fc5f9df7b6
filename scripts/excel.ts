// Serves the built add-in at the address in manifest.xml, and sideloads it where there is a desktop Excel.
import { once } from "node:events";
import path from "node:path";
import { logErrorMessage } from "office-addin-cli";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { OfficeAddinManifest } from "office-addin-manifest";
import { createAddinServer } from "./addin-server";
import { sideloads } from "./excel-sideload";

const root = path.join(__dirname, "..");
const manifest = path.join(root, "manifest.xml");

/** Fetched on demand, because it is several hundred megabytes and useless without desktop Excel. */
const sideloader = "npx --yes office-addin-debugging@7";

const webSteps = `For Excel on the web:
  1. Open a workbook in a browser on this machine.
  2. Choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.
  3. Upload ${manifest}
  4. Type =TR.PTR(6800, 40, "Tr24x5") into a cell. It should show 5.03.`;

async function sideload(): Promise<void> {
  console.log("Sideloading into desktop Excel. The first run downloads Microsoft's tool for it.");
  const command = `${sideloader} start manifest.xml desktop --app excel --no-debug`;
  if (await sideloads(command, root)) console.log(`To remove the add-in from Excel: ${sideloader} stop manifest.xml`);
  else logErrorMessage("Sideloading failed. The server still runs, so the steps for the web above still work.");
}

async function main(): Promise<void> {
  const { defaultSettings } = await OfficeAddinManifest.readManifestFile(manifest);
  const { origin, hostname, port } = new URL(defaultSettings?.sourceLocation ?? "");
  if (hostname !== "localhost") throw new Error(`manifest.xml points to ${origin}, not to localhost.`);
  const server = createAddinServer(await getHttpsServerOptions(), path.join(root, "dist/site"));
  await once(server.listen(Number(port), "127.0.0.1"), "listening");
  console.log(`Serving the add-in at ${origin}. Ctrl+C stops it.\n\n${webSteps}\n`);
  if (process.platform === "win32" || process.platform === "darwin") await sideload();
}

main().catch((error: unknown) => {
  logErrorMessage(`Cannot serve the add-in: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
});
