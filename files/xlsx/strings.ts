import { message } from "../../src/messages/message";
import { FILE_LIMITS, requireWithin } from "../limits";
import { readXml } from "./xml";
import type { ZipEntry } from "./zip";

/** Whether text in this element belongs to a string. rPh holds a guide to its pronunciation. */
export function isStringText(element: string | undefined, parent: string | undefined): boolean {
  return element === "t" && parent !== "rPh";
}

/** Excel writes a character that XML cannot hold as _x000D_. */
export function readString(stored: string): string {
  const text = stored.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  requireWithin(text.length, FILE_LIMITS.cellText, message("fileLimit.cell"), message("fileLimit.characters"));
  return text;
}

/** A cell's text comes in any number of runs, so it is held to the limit as it grows. */
export function withRun(stored: string, run: string): string {
  const fewestCharacters = (stored.length + run.length) / "_x000D_".length;
  requireWithin(fewestCharacters, FILE_LIMITS.cellText, message("fileLimit.cell"), message("fileLimit.characters"));
  return stored + run;
}

export function readSharedStrings(entry: ZipEntry): string[] {
  const strings: string[] = [];
  let current = "";
  readXml(entry, {
    text(text, element, parent) {
      if (isStringText(element, parent)) current = withRun(current, text);
    },
    close(element) {
      if (element !== "si") return;
      requireWithin(
        strings.push(readString(current)),
        FILE_LIMITS.cellsAtOnce,
        message("fileLimit.workbook"),
        message("fileLimit.texts"),
      );
      current = "";
    },
  });
  return strings;
}
