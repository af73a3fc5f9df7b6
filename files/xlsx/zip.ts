import { Inflate } from "fflate";
import { InputError } from "../../src/errors";
import { message, type Text } from "../../src/messages/message";
import { FILE_LIMITS, requireWithin } from "../limits";

export interface Piece {
  bytes: Uint8Array;
  /** From 0 to 1 */
  progress: number;
}

export interface ZipEntry {
  name: string;
  packed: Packed;
  /** Unpacks a little at a time, and checks size and checksum. */
  pieces(): Iterable<Piece>;
}

/** An entry as the archive holds it, for copying it without unpacking. */
export interface Packed {
  name: string;
  /** Its record in the table of contents, up to the end of the name */
  record: Uint8Array;
  data: Uint8Array;
  deflated: boolean;
  size: number;
  checksum: number;
}

export const SIGNATURES = { end: 0x06054b50, end64Locator: 0x07064b50, entry: 0x02014b50, header: 0x04034b50 };
/** Stands in a field whose value is in the ZIP64 record */
const SEE_ZIP64 = 0xffffffff;
/** Deflate expands a thousandfold at most, so one piece stays below 17 MB. */
const PIECE_BYTES = 16_384;

export function damaged(reason: Text): InputError {
  return new InputError(message("fileError.damaged", { reason }));
}

/** Lists an archive without unpacking it. Offsets are those of PKWARE's APPNOTE, section 4.3. */
export function readZip(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes).map((packed) => ({ name: packed.name, packed, pieces: () => unpack(packed) }));
  } catch (error) {
    throw error instanceof RangeError ? damaged(message("damage.contentsOutside")) : error;
  }
}

function readDirectory(bytes: Uint8Array): Packed[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && long(end) !== SIGNATURES.end) end--;
  if (end < earliest) throw damaged(message("damage.noEnd"));
  const end64 = end >= 20 && long(end - 20) === SIGNATURES.end64Locator ? wide(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : wide(end64 + 32);
  requireWithin(count, FILE_LIMITS.parts, message("fileLimit.workbook"), message("fileLimit.parts"));

  let at = end64 === undefined ? long(end + 16) : wide(end64 + 48);
  return Array.from({ length: count }, () => {
    if (long(at) !== SIGNATURES.entry) throw damaged(message("damage.contents"));
    if (short(at + 8) & 1) throw new InputError(message("fileError.encryptedFile"));
    let extra = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra)).replaceAll("\\", "/");
    const record = bytes.subarray(at, extra);
    const extraEnd = extra + short(at + 30);
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let next = extra - 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === SEE_ZIP64 ? wide((next += 8)) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const data = bytes.subarray(start, start + packedSize);
    const packed = { name, record, data, size, deflated: short(at + 10) !== 0, checksum: long(at + 16) };
    at = extraEnd + short(at + 32);
    return packed;
  });
}

function* unpack({ name, data, deflated, size, checksum }: Packed): Generator<Piece> {
  requireWithin(
    size,
    FILE_LIMITS.unpackedBytes,
    message("fileLimit.unpackedPart", { part: name }),
    message("fileLimit.bytes"),
  );
  const output: Uint8Array[] = [];
  const inflater = new Inflate((bytes) => output.push(bytes));
  let [unpacked, crc] = [0, 0];
  for (let at = 0; at < data.length; at += PIECE_BYTES) {
    const input = data.subarray(at, at + PIECE_BYTES);
    try {
      if (deflated) inflater.push(input, at + PIECE_BYTES >= data.length);
      else output.push(input);
    } catch {
      throw damaged(message("damage.packing", { part: name }));
    }
    for (const bytes of output.splice(0)) {
      unpacked += bytes.length;
      if (unpacked > size) throw damaged(message("damage.tooLarge", { part: name }));
      crc = crc32(bytes, crc);
      // Checked before the last piece leaves, so that a reader who stops early in a small part is covered too.
      if (unpacked === size && crc !== checksum) throw damaged(message("damage.checksum", { part: name }));
      if (bytes.length > 0) yield { bytes, progress: unpacked / size };
    }
  }
  if (unpacked < size) throw damaged(message("damage.cutOff", { part: name }));
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** fflate checks no checksum, and a flipped bit can turn one digit into another. */
export function crc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
