import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";
import { startsWith } from "../encoding";
import { isSet, readXml } from "./xml";
import { damaged, readZip, type ZipEntry } from "./zip";

export interface SheetPart {
  name: string;
  visible: boolean;
  entry: ZipEntry;
}

/** Where a workbook keeps what. Chart sheets are left out. */
export interface WorkbookParts {
  entries: ZipEntry[];
  /** The part that lists the sheets and the names */
  workbook: ZipEntry;
  sheets: SheetPart[];
  sharedStrings?: ZipEntry;
  styles?: ZipEntry;
  /** Days count from 1904, not 1900 */
  date1904: boolean;
  /** The parts of one kind, such as "table", that a part points to */
  related(part: ZipEntry, kind: string): ZipEntry[];
}

interface Relation {
  id?: string;
  /** The last word of its type, such as "worksheet" */
  kind?: string;
  path: string;
}

type FindPart = (path: string) => ZipEntry | undefined;

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0x50, 0x4b, 5, 6]);
}

/** Both .xls and encrypted .xlsx are OLE compound files. Only the latter has a stream named EncryptedPackage. */
export function refuseCompoundFile(bytes: Uint8Array): void {
  if (!startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) return;
  const name = [..."EncryptedPackage"].flatMap((letter) => [letter.charCodeAt(0), 0]);
  for (let at = 0; at < bytes.length; at += 128) {
    if (bytes[at] === name[0] && startsWith(bytes.subarray(at), name)) {
      throw new InputError(message("fileError.encryptedWorkbook"));
    }
  }
  throw new InputError(message("fileError.oldOffice"));
}

export function readWorkbookParts(bytes: Uint8Array): WorkbookParts {
  const entries = readZip(bytes);
  const byPath = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  const find: FindPart = (path) => byPath.get(path.toLowerCase());
  const need = (path: string): ZipEntry => {
    const entry = find(path);
    if (!entry) throw damaged(message("damage.missingPart", { part: path }));
    return entry;
  };
  const main = relationsOf("", find).find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  if (!find(main) || !main.endsWith(".xml")) {
    const kind = find("content.xml")
      ? message("fileFormat.openDocument")
      : main.endsWith(".bin")
        ? message("fileFormat.xlsb")
        : message("fileFormat.zip");
    throw new InputError(message("fileError.otherArchive", { kind }));
  }
  const related: WorkbookParts["related"] = ({ name }, wanted) =>
    relationsOf(name, find).flatMap(({ kind, path }) => (kind === wanted ? need(path) : []));
  const workbook = need(main);
  const byId = new Map(relationsOf(main, find).map((relation) => [relation.id, relation]));
  const [sharedStrings, styles] = ["sharedStrings", "styles"].map((kind) => related(workbook, kind).at(0));
  const parts: WorkbookParts = { entries, workbook, sheets: [], sharedStrings, styles, date1904: false, related };
  readXml(workbook, {
    open(element, attributes) {
      if (element === "workbookPr") parts.date1904 ||= isSet(attributes.date1904);
      if (element !== "sheet") return;
      const { name = "", state = "visible" } = attributes;
      const relation = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (!relation) throw damaged(message("damage.missingSheet", { sheet: name }));
      if (relation.kind !== "worksheet") return;
      parts.sheets.push({ name, visible: state === "visible", entry: need(relation.path) });
    },
  });
  if (parts.sheets.length === 0) throw new InputError(message("fileError.noWorksheet"));
  requireDistinct(parts.sheets);
  return parts;
}

/** A reference could mean either of two sheets with one name, and an edit would change both of two with one part. */
function requireDistinct(sheets: SheetPart[]): void {
  const names = new Set(sheets.map(({ name }) => name.toLowerCase()));
  if (names.has("") || names.size < sheets.length) throw damaged(message("damage.unnamedSheet"));
  if (new Set(sheets.map(({ entry }) => entry)).size < sheets.length) throw damaged(message("damage.sharedCells"));
}

function relationsOf(part: string, find: FindPart): Relation[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const entry = find(`${folder}_rels/${part.slice(folder.length)}.rels`);
  const relations: Relation[] = [];
  if (!entry) return relations;
  readXml(entry, {
    open(element, { Id, Type, Target }) {
      if (element !== "Relationship" || !Target) return;
      relations.push({ id: Id, kind: Type?.split("/").at(-1), path: resolve(folder, Target) });
    },
  });
  return relations;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}
