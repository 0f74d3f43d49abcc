import { create } from "../dom.js";
import { type Mark, paintMark } from "./style.js";

const ICON_PIXELS = 16;
const SHARPNESS = Math.ceil(devicePixelRatio);

function icon(paint: (context: CanvasRenderingContext2D) => void): HTMLCanvasElement {
  const side = ICON_PIXELS * SHARPNESS;
  const canvas = create("canvas", { className: "icon", width: side, height: side, ariaHidden: "true" });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(SHARPNESS, 0, 0, SHARPNESS, side / 2, side / 2);
  paint(context);
  return canvas;
}

export function markIcon(mark: Mark): HTMLCanvasElement {
  return icon((context) => paintMark(context, mark, [0, 0]));
}

export function strokeIcon(colour: string, thickness = 2.5): HTMLCanvasElement {
  return icon((context) => {
    context.fillStyle = colour;
    context.fillRect(-7, -thickness / 2, 14, thickness);
  });
}

export function ringIcon(): HTMLCanvasElement {
  return icon((context) => {
    context.setLineDash([2, 2]);
    context.arc(0, 0, 7, 0, 2 * Math.PI);
    context.stroke();
  });
}
