import { deflateSync } from "fflate";
import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { crc32, SIGNATURES, type Packed, type ZipEntry } from "../../../files/xlsx/zip";
import { message } from "../../../src/messages/message";

/** New text by the name of its part. `null` removes the part. */
export type Replacements = Map<string, string | null>;

const SIZES = { header: 30, record: 46, end: 22 };
const DEFLATE = 8;
/** Says that sizes follow the data. Here they always precede it. */
const DESCRIPTOR_FLAG = 8;

/** Copies the entries in their order, still packed, but for those replaced. Offsets: PKWARE's APPNOTE, section 4.3. */
export function rewriteZip(entries: ZipEntry[], replacements: Replacements): Uint8Array {
  const parts = entries.flatMap(({ name, packed }) => {
    const text = replacements.get(name);
    return text === null ? [] : [text === undefined ? packed : repack(packed, text)];
  });
  const directorySize = parts.reduce((sum, { record }) => sum + record.length, 0);
  const directory = directorySize + parts.reduce((sum, { data }) => sum + data.length + SIZES.header - SIZES.record, 0);
  requireWithin(directory, FILE_LIMITS.fileBytes, message("fileLimit.workbook"), message("fileLimit.bytes"));
  const bytes = new Uint8Array(directory + directorySize + SIZES.end);
  const view = new DataView(bytes.buffer);
  const short = (at: number, value: number): void => view.setUint16(at, value, true);
  const long = (at: number, value: number): void => view.setUint32(at, value, true);

  let [header, at] = [0, directory];
  for (const { name, record, data, size, checksum } of parts) {
    requireWithin(
      size,
      FILE_LIMITS.unpackedBytes,
      message("fileLimit.unpackedPart", { part: name }),
      message("fileLimit.bytes"),
    );
    bytes.set(record, at);
    short(at + 6, 20); // Version 2.0 can read it: no ZIP64
    bytes[at + 8] &= ~DESCRIPTOR_FLAG;
    if (replacements.has(name)) short(at + 10, DEFLATE);
    [checksum, data.length, size].forEach((value, index) => long(at + 16 + 4 * index, value));
    bytes.fill(0, at + 30, at + 36); // No extra field, no comment, first disk
    long(at + 42, header);

    long(header, SIGNATURES.header);
    bytes.copyWithin(header + 4, at + 6, at + 32);
    bytes.set(record.subarray(SIZES.record), header + SIZES.header);
    header += SIZES.header + record.length - SIZES.record;
    bytes.set(data, header);
    header += data.length;
    at += record.length;
  }
  long(at, SIGNATURES.end);
  short(at + 8, parts.length);
  short(at + 10, parts.length);
  long(at + 12, directorySize);
  long(at + 16, directory);
  return bytes;
}

function repack(packed: Packed, text: string): Packed {
  const bytes = new TextEncoder().encode(text);
  return { ...packed, data: deflateSync(bytes), deflated: true, size: bytes.length, checksum: crc32(bytes, 0) };
}
