import { HypertopoError } from "../../../src/index.js";
import { classify } from "./classify.js";
import { draw } from "./draw.js";
import { describeKnots, exportFile } from "./export.js";
import type { Outcome, Request } from "./protocol.js";

function perform(request: Request): Outcome<unknown> {
  try {
    if (request.task === "draw") return { value: draw(request.input) };
    if (request.task === "classify") return { value: classify(request.input) };
    return { value: request.task === "export" ? exportFile(request.input) : describeKnots(request.input) };
  } catch (error) {
    if (error instanceof HypertopoError)
      return { failure: { message: error.message, place: error.place, isOurs: false } };
    return { failure: { message: String(error), place: {}, isOurs: true } };
  }
}

self.onmessage = ({ data }: MessageEvent<Request>) => self.postMessage(perform(data));
