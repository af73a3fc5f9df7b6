import { closest } from "fastest-levenshtein";
import { existsSync } from "node:fs";
import { write, type Style } from "../../src/messages/write";
import { templateFor, templates } from "../../templates";
import type { Template } from "../../templates/template";
import { bookOfTemplate } from "../xlsx/template-book";
import { writeWorkbook } from "../xlsx/write";
import { REFERENCE, type AddInReference } from "../xlsx/write/add-in";
import { writeAtomically } from "./atomic-write";
import { ExitStatus, UsageError } from "./exit-status";
import { readOptions, readStyle, STYLE_OPTIONS } from "./options";

const NEW_HELP = `spindlesheet new TEMPLATE OUT.xlsx [--language de] [--units inch] [--store central] [--force]

  Writes a template as a calculated workbook. Without arguments, lists the templates.

  --language   en or de
  --units      metric or inch
  --store      How the add-in is installed where the file will be opened: user (the default),
               central (by an administrator), or the shared folder, as \\\\server\\share
  --force      Replace OUT.xlsx if it exists

  Example:  spindlesheet new lift stage-lift.xlsx`;

export async function newCommand(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) console.log(NEW_HELP);
  else {
    const { values, positionals } = readOptions("new", args, {
      ...STYLE_OPTIONS,
      store: { type: "string" },
      force: { type: "boolean" },
    });
    const style = readStyle(values);
    if (positionals.length === 0) console.log(templateList(style));
    else await writeTemplate(positionals, style, readStore(values.store), values.force ?? false);
  }
  return ExitStatus.ok;
}

/** The stores are those of Microsoft's page "Automatically open a task pane with a document". */
function readStore(given = "user"): AddInReference {
  if (/^user$/i.test(given)) return REFERENCE;
  if (/^central$/i.test(given)) return { ...REFERENCE, store: "EXCatalog", storeType: "EXCatalog" };
  if (/^\\\\[^\\]+\\[^\\]/.test(given)) return { ...REFERENCE, store: given, storeType: "FileSystem" };
  throw new UsageError(`--store got "${given}". Give user, central, or a shared folder such as '\\\\server\\share'.`);
}

function templateList(style: Style): string {
  const width = Math.max(...templates.map(({ id }) => id.length));
  return templates.map(({ id, title }) => `${id.padEnd(width)}  ${write(title, style)}`).join("\n");
}

async function writeTemplate(args: string[], style: Style, addIn: AddInReference, force: boolean): Promise<void> {
  const [id, path] = args;
  const template = id === undefined ? undefined : templateNamed(id);
  if (!template || args.length !== 2) {
    throw new UsageError(
      `new takes a template and one file, as in: spindlesheet new ${template?.id ?? "lift"} design.xlsx`,
    );
  }
  if (!/\.xlsx$/i.test(path))
    throw new UsageError(`The name "${path}" must end in .xlsx, or Excel will not open the file.`);
  if (!force && existsSync(path)) throw new UsageError(`${path} exists already. Add --force to replace it.`);
  await writeAtomically(path, writeWorkbook(await bookOfTemplate(templateFor(template.id, style)), addIn));
  console.log(`Wrote ${path}: ${write(template.title)}`);
}

function templateNamed(name: string): Template {
  const wanted = name.toLowerCase();
  const template = templates.find(({ id }) => id === wanted);
  if (template) return template;
  const ids = templates.map(({ id }) => id);
  const nearest = ids.find((id) => id.startsWith(wanted)) ?? closest(wanted, ids);
  throw new UsageError(`Unknown template "${name}". Did you mean ${nearest}? spindlesheet new lists them all.`);
}
