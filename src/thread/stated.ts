import type { Text } from "../messages/message";
import type { Millimetres } from "../units";
import type { ThreadForm } from "./thread";

/** What a designation states. Where it leaves the thread open, `lacking` asks for the rest. */
export type Stated =
  | { diameter: Millimetres; lead: Millimetres; form: ThreadForm; pitch: Millimetres }
  | { diameter: Millimetres; lead?: Millimetres; lacking: Text };

/** A figure with either decimal mark. */
export function decimal(text: string): number {
  return Number(text.replace(",", "."));
}

/** Lower case, with one kind of times sign, hyphen, inch mark and space. */
export function plainSpelling(name: string): string {
  return name
    .replace(/(?<=\d)(?=[¼-¾⅛-⅞])/g, " ")
    .replace(/[″”“]|''/g, '"')
    .normalize("NFKC")
    .toLowerCase()
    .replace(/⁄/g, "/")
    .replace(/[×*]/g, "x")
    .replace(/[‐–—−]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}
