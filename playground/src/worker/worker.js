import { HypertopoError } from "../../../src/index.js";
import { draw } from "./draw.js";
import { describeKnots, exportFile } from "./export.js";

function perform(request) {
  try {
    if (request.task === "draw") return { value: draw(request.input) };
    return { value: request.task === "export" ? exportFile(request.input) : describeKnots(request.input) };
  } catch (error) {
    if (error instanceof HypertopoError)
      return { failure: { message: error.message, place: error.place, isOurs: false } };
    return { failure: { message: String(error), place: {}, isOurs: true } };
  }
}
self.onmessage = ({ data }) => self.postMessage(perform(data));
