import { cameraAt, dot, PLANE_CAMERA, type Vector } from "../../../src/internal.js";
import type { Turn } from "../link.js";
import { pixelsPerRadius, type Size, visibleReach } from "../screen.js";
import type { Pixel } from "./gestures.js";

/** A parallel projection of local coordinates onto a view. The plane is seen from straight above. */
export class Projection {
  /** Unit vectors: to the right on screen, up on screen, and towards the eye. */
  readonly right: Vector;
  readonly up: Vector;
  readonly towards: Vector;
  /** Pixels for one radius. */
  readonly scale: number;
  readonly reach: number[];

  constructor(
    readonly size: Size,
    readonly dimension: number,
    turn: Turn,
    /** As in SVG. */
    isYDown = false,
  ) {
    const camera = dimension === 2 ? PLANE_CAMERA : cameraAt(...turn);
    [this.right, this.up, this.towards] = [
      camera.right,
      isYDown ? camera.up.map((value) => -value) : camera.up,
      camera.eye,
    ];
    this.scale = pixelsPerRadius(size, dimension);
    this.reach = visibleReach(size, dimension);
  }

  toPixel(local: readonly number[]): Pixel {
    const [width, height] = this.size;
    return [width / 2 + this.scale * dot(this.right, local), height / 2 - this.scale * dot(this.up, local)];
  }

  /** The movement in local coordinates that shows as `by`, at right angles to the line of sight. */
  movement(by: Pixel): number[] {
    return this.right.map((right, axis) => (by[0] * right - by[1] * this.up[axis]) / this.scale);
  }

  /** The point under `at` that is as far from the eye as the centre. */
  fromPixel(at: Pixel): number[] {
    return this.movement([at[0] - this.size[0] / 2, at[1] - this.size[1] / 2]);
  }

  shows(local: readonly number[]): boolean {
    return local.every((value, axis) => Math.abs(value) <= this.reach[axis]);
  }
}
