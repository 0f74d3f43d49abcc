import { dot, type Vector } from "./vector.js";

/** An orthographic view, as a right-handed triple in local coordinates. The z axis points up the page. */
export interface Camera {
  right: Vector;
  up: Vector;
  /** Towards the viewer. */
  eye: Vector;
  /** In degrees: the eye's angle from the x axis towards the y axis, and above that plane. */
  azimuth: number;
  elevation: number;
}

export const PLANE_CAMERA: Camera = { right: [1, 0], up: [0, 1], eye: [0, 0], azimuth: -90, elevation: 90 };
/** The plane from below, so that y runs down the page. */
export const Y_DOWN_CAMERA: Camera = { ...PLANE_CAMERA, up: [0, -1], elevation: -90 };

export function cameraAt(azimuth: number, elevation: number): Camera {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  return {
    right: [-Math.sin(a), Math.cos(a), 0],
    up: [-Math.cos(a) * Math.sin(e), -Math.sin(a) * Math.sin(e), Math.cos(e)],
    eye: [Math.cos(a) * Math.cos(e), Math.sin(a) * Math.cos(e), Math.sin(e)],
    azimuth,
    elevation,
  };
}

/** Page coordinates, in which y runs down. */
export function project({ right, up }: Camera, point: Vector): Vector {
  return [dot(point, right), -dot(point, up)];
}
