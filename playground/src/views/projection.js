import { cameraAt, PLANE_CAMERA } from "../../../src/output/picture/camera.js";
import { dot } from "../../../src/output/picture/vector.js";
import { pixelsPerRadius, visibleReach } from "../screen.js";
/** A parallel projection of local coordinates onto a view. The plane is seen from straight above. */
export class Projection {
  constructor(size, dimension, turn) {
    this.size = size;
    this.dimension = dimension;
    const camera = dimension === 2 ? PLANE_CAMERA : cameraAt(...turn);
    [this.right, this.up, this.towards] = [camera.right, camera.up, camera.eye];
    this.scale = pixelsPerRadius(size, dimension);
    this.reach = visibleReach(size, dimension);
  }
  toPixel(local) {
    const [width, height] = this.size;
    return [width / 2 + this.scale * dot(this.right, local), height / 2 - this.scale * dot(this.up, local)];
  }
  /** The movement in local coordinates that shows as `by`, at right angles to the line of sight. */
  movement(by) {
    return this.right.map((right, axis) => (by[0] * right - by[1] * this.up[axis]) / this.scale);
  }
  /** The point under `at` that is as far from the eye as the centre. */
  fromPixel(at) {
    return this.movement([at[0] - this.size[0] / 2, at[1] - this.size[1] / 2]);
  }
  shows(local) {
    return local.every((value, axis) => Math.abs(value) <= this.reach[axis]);
  }
}
