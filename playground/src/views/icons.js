import { create } from "../dom.js";
import { paintMark } from "./style.js";

const ICON_PIXELS = 16;
const SHARPNESS = 3;
function icon(paint) {
  const side = ICON_PIXELS * SHARPNESS;
  const canvas = create("canvas", { className: "icon", width: side, height: side, ariaHidden: "true" });
  const context = canvas.getContext("2d");
  context.setTransform(SHARPNESS, 0, 0, SHARPNESS, side / 2, side / 2);
  paint(context);
  return canvas;
}
export function markIcon(mark) {
  return icon((context) => paintMark(context, mark, [0, 0]));
}
export function strokeIcon(colour, thickness = 2.5) {
  return icon((context) => {
    context.fillStyle = colour;
    context.fillRect(-7, -thickness / 2, 14, thickness);
  });
}
export function ringIcon() {
  return icon((context) => {
    context.setLineDash([2, 2]);
    context.arc(0, 0, 7, 0, 2 * Math.PI);
    context.stroke();
  });
}
