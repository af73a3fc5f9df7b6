import { InputError } from "../src/errors";
import { message } from "../src/messages/message";

export interface DecodedText {
  text: string;
  encoding: string;
}

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Node 20 decodes them as Latin-1 does. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const SAMPLE_BYTES = 4096;

export function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** By its byte-order mark, else as UTF-16 by its zero bytes, else as strict UTF-8, else as Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new InputError(message("fileError.utf32"));
  }
  const utf16 = utf16Order(bytes);
  const text = decodeStrictly(bytes, utf16 ?? "utf-8");
  if (text !== undefined) return { text, encoding: utf16 ? "UTF-16" : "UTF-8" };
  if (utf16 || startsWith(bytes, [0xef, 0xbb, 0xbf])) {
    throw new InputError(message("fileError.brokenText", { encoding: utf16 ? "UTF-16" : "UTF-8" }));
  }
  const latin = new TextDecoder("windows-1252").decode(bytes);
  return {
    text: latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]),
    encoding: "Windows-1252",
  };
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Digits and separators have a zero as their high byte, so zeros fall on every other place. */
export function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}
