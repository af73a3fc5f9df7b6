import type { Text } from "../src/messages/message";
import type { Chunk } from "./chunks";

export interface TableFile {
  /** For people, such as "CSV, Windows-1252, semicolons" */
  format: Text;
  /** The worksheets of a workbook, and the one that is read */
  sheets?: string[];
  sheet?: string;
  /** Reads from the start on each call. A fault further down the file throws when it is reached. */
  chunks(): Iterable<Chunk>;
}
