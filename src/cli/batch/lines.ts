import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { decodeText, decodeUtf32, markedEncoding, refuseOtherFormats } from "../../input/decode.js";
import { HypertopoError } from "../../support/errors.js";
import { explainSystemError } from "../command-error.js";
import { STANDARD_INPUT } from "../descriptors.js";
import { bytesForLength, type Source, tooLong } from "../source.js";
import { type Item, Splitter } from "./splitter.js";

/** A job of the input, with the number of its first line. */
export interface JobLine {
  readonly number: number;
  readonly text: string;
  /** Why the line could not be read. Its text is then empty. */
  readonly fault?: { readonly code: string; readonly message: string };
  /** About how many bytes of the input lie before its end, for the progress bar. */
  readonly offset: number;
}

/** With small blocks few lines are alive at a time, so the collector has no reason to grow the heap. */
const BLOCK_BYTES = 1 << 13;

export function streamOf(source: Source): Readable {
  if (source.descriptor === STANDARD_INPUT && !source.stats.isFile()) return process.stdin;
  return createReadStream("", { fd: source.descriptor, highWaterMark: BLOCK_BYTES });
}

/** Decodes a stream in pieces. Undefined for an encoding that extends ASCII, which is decoded job by job. */
function wideDecoderFor(head: Buffer): ((piece?: Buffer) => string) | undefined {
  const encoding = markedEncoding(head);
  if (encoding === undefined || encoding === "UTF-8") return undefined;
  if (encoding.startsWith("UTF-16")) {
    const decoder = new TextDecoder(encoding);
    return (piece) => decoder.decode(piece, { stream: piece !== undefined });
  }
  let rest = Buffer.alloc(0);
  return (piece) => {
    if (piece === undefined) return rest.length > 0 ? "\ufffd" : "";
    const bytes = Buffer.concat([rest, piece]);
    rest = bytes.subarray(bytes.length - (bytes.length % 4));
    return decodeUtf32(bytes, encoding);
  };
}

/** A short line that is typed at a terminal must not wait for more. */
function showsEncoding(head: Buffer): boolean {
  return head.length >= 8 || (head.length >= 2 && head.every((byte) => byte > 0 && byte < 0x80));
}

/** A piece of the input in an encoding that extends ASCII, one character to a byte, and its size before recoding. */
interface Block {
  readonly bytes: string;
  readonly size: number;
}

async function* blocksOf(stream: AsyncIterable<Buffer>): AsyncGenerator<Block> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decode: ReturnType<typeof wideDecoderFor>;
  const blockOf = (piece: Buffer): Block => ({
    bytes: (decode ? Buffer.from(decode(piece)) : piece).toString("latin1"),
    size: piece.length,
  });
  for await (let buffer of stream) {
    if (head) {
      head = Buffer.concat([head, buffer]);
      if (!showsEncoding(head)) continue;
      decode = wideDecoderFor(head);
      // This throws for an archive or a PDF, whose bytes would otherwise make thousands of bad lines.
      if (!decode) refuseOtherFormats(head);
      [buffer, head] = [head, undefined];
    }
    yield blockOf(buffer);
  }
  if (head) {
    decode = wideDecoderFor(head);
    yield blockOf(head);
  }
  // The last line may lack its line end.
  yield { bytes: `${Buffer.from(decode?.() ?? "").toString("latin1")}\n`, size: 0 };
}

/** Most lines are printable ASCII, and are no signature of another format. They need no decoding. */
const PLAIN_JSON = /^\{ *"[ -~]*$/;

function decodeItem({ bytes, fault }: Item, maxLength: number): Pick<JobLine, "text" | "fault"> {
  if (fault !== undefined) return { text: "", fault: { code: "syntax", message: fault } };
  try {
    if (bytes.length > bytesForLength(maxLength)) throw tooLong(maxLength);
    return { text: PLAIN_JSON.test(bytes) ? bytes : decodeText(Buffer.from(bytes, "latin1")) };
  } catch (error) {
    if (!(error instanceof HypertopoError)) throw error;
    return { text: "", fault: { code: error.code, message: error.message } };
  }
}

/** The jobs of a stream, in groups as they arrive. However long a line is, no more of it is held than the limit allows. */
export async function* readJobLines(
  stream: AsyncIterable<Buffer>,
  { name, firstLine, maxLength }: { name: string; firstLine: number; maxLength: number },
): AsyncGenerator<JobLine[]> {
  let number = firstLine;
  let offset = 0;
  let unfinished = "";
  let afterReturn = false;
  const splitter = new Splitter(bytesForLength(maxLength));
  function jobsOf(items: readonly Item[], size: number): JobLine[] {
    const jobs = items.map((item, index) => ({
      number: item.number,
      offset: offset + (size * (index + 1)) / items.length,
      ...decodeItem(item, maxLength),
    }));
    offset += size;
    // Some white space, and a DOS file's last character, show only after decoding.
    return jobs.filter(({ text, fault }) => fault || !/^\s*(#|$)/.test(text));
  }
  try {
    for await (const { bytes, size } of blocksOf(stream)) {
      if (bytes === "") continue;
      // A Windows line end may straddle two blocks.
      const pieces = (afterReturn && bytes.startsWith("\n") ? bytes.slice(1) : bytes).split(/\r\n?|\n/);
      afterReturn = bytes.endsWith("\r");
      pieces[0] = unfinished.length > bytesForLength(maxLength) ? unfinished : unfinished + pieces[0];
      unfinished = pieces.pop() ?? "";
      const items = pieces.flatMap((piece) => splitter.feed(piece, number++));
      if (splitter.takesPart(unfinished)) {
        items.push(...splitter.feed(unfinished, number, false));
        unfinished = "";
      }
      yield jobsOf(items, size);
    }
    yield jobsOf(splitter.finish(number - 1), 0);
  } catch (error) {
    throw explainSystemError(`read ${name}`, error);
  }
}
