import { existsSync } from "node:fs";
import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { parseArgs } from "node:util";
import { DEFAULT_SITE, withHelpUrls } from "../../functions/help";
import { installScripts } from "../site/install-scripts";
import { sitePages } from "../site/pages";
import { escape } from "../site/static-page";
import { writeAtomically } from "./atomic-write";
import { ExitStatus, UsageError } from "./exit-status";

const HELP = `spindlesheet manifest --url URL [-o FILE] [--site FOLDER]
Prints the add-in's manifest for your own HTTPS host.
  --url URL        Where the site will be, such as https://example.com/tools/spindlesheet
  -o FILE          Write the manifest to a file instead
  --site FOLDER    Write the whole site to upload, with a start page and install scripts for URL`;

// This file and its bundle both lie two folders deep.
const root = path.join(__dirname, "../..");
const metadataFiles = { en: "functions.json", de: "functions.de.json" } as const;

/** The address of a site's folder, without a slash at its end. */
export function siteAddress(text: string): string {
  const refuse = (advice: string): UsageError => new UsageError(`--url is "${text}". ${advice}`);
  if (!/^https:\/\//i.test(text.trim()) || !URL.canParse(text)) {
    throw refuse("Excel loads add-ins only over HTTPS: give an address such as https://example.com/spindlesheet.");
  }
  const { origin, pathname, username, password, search, hash } = new URL(text);
  if (username || password) throw new UsageError("--url holds a user name or password, which every user could read.");
  if (search || hash) throw refuse("Leave out what follows ? or #.");
  if (/\.(html?|xml)$/i.test(pathname)) throw refuse("Give the address of the site's folder, not of a file in it.");
  return origin + pathname.replace(/\/+$/, "");
}

export async function manifestFor(address: string): Promise<string> {
  const template = await readFile(path.join(root, "manifest.xml"), "utf8");
  return template.split(DEFAULT_SITE).join(escape(address));
}

const idOf = (manifest: string): string => /<Id>(.*?)</.exec(manifest)?.[1] ?? "";

/** Writes into a new or empty folder, or over an earlier site, and deletes nothing. */
async function writeSite(address: string, folder: string, built = path.join(root, "dist/site")): Promise<void> {
  if (!existsSync(path.join(built, "taskpane.html"))) {
    throw new UsageError(`There is no site in ${built}. Build it with "npm run build".`);
  }
  const manifest = await manifestFor(address);
  const manifestFile = path.join(folder, "manifest.xml");
  if (existsSync(folder) && (await readdir(folder)).length > 0) {
    const earlier = existsSync(manifestFile) && existsSync(path.join(folder, "taskpane.html"));
    if (!earlier || idOf(await readFile(manifestFile, "utf8")) !== idOf(manifest)) {
      throw new UsageError(`${folder} holds other files. Give --site a new or empty folder, or an earlier site.`);
    }
  }
  await cp(built, folder, { recursive: true });
  await cp(path.join(root, "LICENSE"), path.join(folder, "LICENSE.txt"));
  for (const language of ["en", "de"] as const) {
    const file = path.join(folder, metadataFiles[language]);
    const metadata = JSON.parse(await readFile(file, "utf8"));
    await writeFile(file, JSON.stringify(withHelpUrls(metadata, language, address), null, 2));
  }
  await writeFile(manifestFile, manifest);
  for (const [name, text] of Object.entries({ ...sitePages(address), ...installScripts(address, idOf(manifest)) })) {
    await writeFile(path.join(folder, name), text);
  }
}

async function run(args: string[]): Promise<void> {
  const options = {
    url: { type: "string" },
    output: { type: "string", short: "o" },
    site: { type: "string" },
    help: { type: "boolean", short: "h" },
  } as const;
  const { url, output, site, help } = parseArgs({ args, options }).values;
  if (help) return console.log(HELP);
  if (!url) throw new UsageError(`Give the site's address with --url.\n\n${HELP}`);
  if (site === "" || output === "") throw new UsageError(`${site === "" ? "--site" : "-o"} needs a name.`);
  const address = siteAddress(url);
  if (site) {
    await writeSite(address, site);
    console.log(`Wrote ${site}. Upload its contents to ${address}/, then open that address.`);
  }
  if (output) await writeAtomically(output, Buffer.from(await manifestFor(address)));
  else if (!site) console.log((await manifestFor(address)).trimEnd());
}

/** `spindlesheet manifest`: the add-in for the user's own host. */
export async function manifestCommand(args: string[]): Promise<number> {
  try {
    await run(args);
  } catch (error) {
    // Node's errors about arguments and files carry a code, and their messages name the cause.
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new UsageError(message) : error;
  }
  return ExitStatus.ok;
}
