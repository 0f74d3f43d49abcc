import { excerpt } from "../source.js";
import { ambiguous, shown } from "./ambiguities.js";
import type { Cursor } from "./application.js";
import { isFunctionName } from "./functions.js";
import { type Node, rootNode, unwrapped } from "./syntax.js";
import { Gap, isOpener, isSign, startsOperand, type Token } from "./token.js";

/** Reads what follows `sqrt`, `\sqrt` or `√`, which has been taken. */
export function readRoot(cursor: Cursor, { text: spelling, at }: Token): Node {
  if (spelling === "\\sqrt") {
    const order = cursor.peek().kind === "[" ? unwrapped(cursor.atom()) : undefined;
    return rootNode(cursor.argument(), at, order);
  }
  if (isOpener(cursor.peek().kind)) return rootNode(unwrapped(cursor.atom()), at);
  const radicand = cursor.atom();
  const { kind, gap, text } = cursor.peek();
  // Copying from a PDF loses the bar that shows where a root ends. Nobody would write the root of a square number.
  const isSquare = radicand.type === "number" && Number.isInteger(Math.sqrt(Number(radicand.text)));
  // Typed out, as in 6sqrt3xy, the root takes one number. So it does before a space or a function.
  const isSetOff = spelling !== "√" || gap !== Gap.NONE || isFunctionName(text);
  const endsAtNumber = radicand.type === "number" && !isSquare && isSetOff;
  const mayGoOn =
    kind === "^" || (startsOperand(kind) && gap < Gap.LINE && !endsAtNumber) || (isSign(kind) && isSquare);
  if (!mayGoOn) return rootNode(radicand, at);
  const [inside, after] = [shown(radicand), excerpt(text) + (cursor.peek(1).kind === "end" ? "" : "…")];
  throw ambiguous(cursor.source, at, `√${inside}${after}`, `√(${inside})${after}`, `√(${inside}${after})`);
}
