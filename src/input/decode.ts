import { HypertopoError } from "../support/errors.js";

/** The characters that Windows-1252 has at 0x80 to 0x9f. Some releases of Node decode that range as Latin-1. */
const WINDOWS_EXTRAS = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

const SIGNATURES: readonly [string, string][] = [
  ["%PDF-", "a PDF file; copy the formulas from it as text"],
  ["PK\x03\x04", "a zip archive or an office document; save it as plain text"],
  ["\x1f\x8b", "compressed with gzip; unpack it first"],
  ["{\\rtf", "rich text; save it as plain text"],
];

function startsWith(bytes: Uint8Array, prefix: string): boolean {
  return [...prefix].every((character, i) => bytes[i] === character.charCodeAt(0));
}

function damaged(encoding: string): HypertopoError {
  return new HypertopoError("syntax", `the input starts as ${encoding} but is damaged or cut short; save it as UTF-8`);
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The whole code points in `bytes`. One that is out of range becomes U+FFFD. */
export function decodeUtf32(bytes: Uint8Array, encoding: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const codePoint = view.getUint32(offset, encoding === "UTF-32LE");
    text += String.fromCodePoint(codePoint > 0x10ffff ? 0xfffd : codePoint);
  }
  return text;
}

/** Western text has few characters beyond ASCII in a row. Longer runs are another script, or UTF-8 with a bad byte. */
function decodeWindows(bytes: Uint8Array): string {
  const latin = new TextDecoder("windows-1252").decode(bytes);
  const text = latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS[character.charCodeAt(0) - 0x80]);
  const foreign = /[^ -~\s±²³·×÷–]{3}|[^ -~\s]{4}|[ÂÃ][^ -~\t-\r]|\ufffd/.exec(text);
  if (foreign === null) return text;
  const line = text.slice(0, foreign.index).split(/\r\n?|\n/).length;
  throw new HypertopoError("ambiguous", "the text is not valid UTF-8 and its code page is unknown; save it as UTF-8", {
    line,
  });
}

/**
 * The encoding that a byte-order mark declares. Without one, UTF-32 shows as zero bytes in pairs, and UTF-16 as zero
 * bytes in every other place.
 */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (third === 0 && fourth === 0 && first + second > 0) return "UTF-32LE";
  if (first === 0 && second === 0 && third + fourth > 0) return "UTF-32BE";
  if (startsWith(bytes, "\xef\xbb\xbf")) return "UTF-8";
  if (startsWith(bytes, "\xff\xfe")) return "UTF-16LE";
  if (startsWith(bytes, "\xfe\xff")) return "UTF-16BE";
  const sample = bytes.subarray(0, 256);
  const zeros = [0, 0];
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) zeros[i % 2]++;
  if (zeros[1] > sample.length / 8 && zeros[1] > 4 * zeros[0]) return "UTF-16LE";
  return zeros[0] > sample.length / 8 && zeros[0] > 4 * zeros[1] ? "UTF-16BE" : undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  if (encoding?.startsWith("UTF-32")) {
    const wide = decodeUtf32(bytes, encoding);
    if (bytes.length % 4 !== 0 || wide.includes("\ufffd")) throw damaged("UTF-32");
    return wide.replace(/^\ufeff/, "");
  }
  const text = decodeStrictly(bytes, encoding ?? "UTF-8");
  if (text !== undefined) return text;
  if (encoding !== undefined) throw damaged(encoding);
  return decodeWindows(bytes);
}

export function refuseOtherFormats(bytes: Uint8Array): void {
  for (const [signature, description] of SIGNATURES) {
    if (startsWith(bytes, signature)) throw new HypertopoError("syntax", `the input is ${description}`);
  }
}

/** The text of a file in UTF-8, UTF-16 or UTF-32, without its byte-order mark. Western text may be in Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  refuseOtherFormats(bytes);
  const text = decodeBytes(bytes);
  if (text.includes("\0")) throw new HypertopoError("syntax", "the input is not text: it holds zero bytes");
  // DOS ends a file with Ctrl-Z.
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}
