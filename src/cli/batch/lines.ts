import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { decodeText } from "../../input/decode.js";
import { HypertopoError } from "../../support/errors.js";
import { explainSystemError } from "../command-error.js";
import { STANDARD_INPUT } from "../descriptors.js";
import { bytesForLength, type Source, tooLong } from "../source.js";

/** A line of input that holds a job. */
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

/** A job starts with an ASCII character or a byte-order mark, so two bytes tell whether it is in UTF-16. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

/** A piece of the input in an encoding that extends ASCII, one character to a byte, and its size before recoding. */
interface Block {
  readonly bytes: string;
  readonly size: number;
}

async function* blocksOf(stream: AsyncIterable<Buffer>): AsyncGenerator<Block> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for await (let buffer of stream) {
    if (head) {
      head = Buffer.concat([head, buffer]);
      if (head.length < 2) continue;
      const encoding = utf16Of(head);
      // This throws for an archive or a PDF, whose bytes would otherwise make thousands of bad lines.
      if (!encoding && head[0] < 0x80) decodeText(head.subarray(0, 5));
      decoder = encoding ? new TextDecoder(encoding) : undefined;
      [buffer, head] = [head, undefined];
    }
    const recoded = decoder ? Buffer.from(decoder.decode(buffer, { stream: true })) : buffer;
    yield { bytes: recoded.toString("latin1"), size: buffer.length };
  }
  // The last line may lack its line end.
  const rest = head ?? Buffer.from(decoder?.decode() ?? "");
  yield { bytes: `${rest.toString("latin1")}\n`, size: 0 };
}

/** Most lines are printable ASCII, and are no signature of another format. They need no decoding. */
const PLAIN_JSON = /^\{ *"[ -~]*$/;

function decodeLine(bytes: string, maxLength: number): Pick<JobLine, "text" | "fault"> {
  try {
    if (bytes.length > bytesForLength(maxLength)) throw tooLong(maxLength);
    return { text: PLAIN_JSON.test(bytes) ? bytes : decodeText(Buffer.from(bytes, "latin1")) };
  } catch (error) {
    if (!(error instanceof HypertopoError)) throw error;
    return { text: "", fault: { code: error.code, message: error.message } };
  }
}

const BLANK_OR_COMMENT = /^\s*(#|$)/;

/** The jobs of a stream, in groups as they arrive. However long a line is, no more of it is held than the limit allows. */
export async function* readJobLines(
  stream: AsyncIterable<Buffer>,
  { name, firstLine, maxLength }: { name: string; firstLine: number; maxLength: number },
): AsyncGenerator<JobLine[]> {
  let number = firstLine;
  let offset = 0;
  let unfinished = "";
  let afterReturn = false;
  try {
    for await (const { bytes, size } of blocksOf(stream)) {
      if (bytes === "") continue;
      // A Windows line end may straddle two blocks.
      const pieces = (afterReturn && bytes.startsWith("\n") ? bytes.slice(1) : bytes).split(/\r\n?|\n/);
      afterReturn = bytes.endsWith("\r");
      pieces[0] = unfinished.length > bytesForLength(maxLength) ? unfinished : unfinished + pieces[0];
      unfinished = pieces.pop() ?? "";
      const lines = pieces.map((piece, index) => ({
        number: number + index,
        offset: offset + (size * (index + 1)) / pieces.length,
        ...decodeLine(piece, maxLength),
      }));
      number += pieces.length;
      offset += size;
      yield lines.filter((line) => line.fault || !BLANK_OR_COMMENT.test(line.text));
    }
  } catch (error) {
    throw explainSystemError(`read ${name}`, error);
  }
}
