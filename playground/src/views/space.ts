import {
  BoxGeometry,
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Fog,
  Group,
  HemisphereLight,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  OrthographicCamera,
  Plane,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { colourOf, type Vector, withUnderpasses } from "../../../src/internal.js";
import { applyChange, type Change } from "../viewport.js";
import type { Drawing, Mesh as Grid } from "../worker/protocol.js";
import type { Projection } from "./projection.js";
import { GUIDE_COLOUR, SURFACE_COLOURS } from "./style.js";
import { SurfaceMaterial } from "./surface-material.js";

const EYE_DISTANCE = 6;
/** A mesh is drawn this far behind its place, so that the curve on it is not tinted. */
const MESH_DEPTH = 0.09;

/** The six faces of the box, a hair outside it, so that what was cut at a face still shows. */
const FACES = [0, 1, 2].flatMap((axis) =>
  [1, -1].map((side) => new Plane(new Vector3().setComponent(axis, side), 1.001)),
);

function segmentsOf(lines: { polyline: readonly Vector[]; colour: string }[]): LineSegmentsGeometry {
  const positions: number[] = [];
  const colours: number[] = [];
  for (const { polyline, colour } of lines) {
    const rgb = new Color(colour).toArray();
    for (let i = 1; i < polyline.length; i++) {
      positions.push(...polyline[i - 1], ...polyline[i]);
      colours.push(...rgb, ...rgb);
    }
  }
  const geometry = new LineSegmentsGeometry();
  if (positions.length > 0) geometry.setPositions(positions).setColors(colours);
  else geometry.instanceCount = 0;
  return geometry;
}

function curveOf({ result, strokes }: Drawing, change: Change, projection: Projection): LineSegmentsGeometry {
  const colours = strokes.flatMap((pieces, edge) => pieces.map(() => colourOf(result.edges[edge].component)));
  const lines = strokes.flat().map((line) => line.map((point) => applyChange(change, point)));
  const broken = withUnderpasses(lines, projection);
  return segmentsOf(broken.flatMap((pieces, i) => pieces.map((polyline) => ({ polyline, colour: colours[i] }))));
}

/** The grids are squares of one size. */
function meshOf(grids: Grid[]): BufferGeometry {
  const width = grids[0].length;
  const triangles: number[] = [];
  for (let corner = 0; corner < grids.length * width ** 2; corner++) {
    const isLast = (corner + 1) % width === 0 || corner % width ** 2 >= width * (width - 1);
    if (!isLast) triangles.push(corner, corner + 1, corner + width, corner + 1, corner + width + 1, corner + width);
  }
  const geometry = new BufferGeometry().setIndex(triangles);
  geometry.setAttribute("position", new Float32BufferAttribute(grids.flat(3), 3));
  geometry.computeVertexNormals();
  return geometry;
}

function lineOf(linewidth: number): LineSegments2 {
  const material = new LineMaterial({ linewidth, vertexColors: true, clippingPlanes: FACES });
  material.fog = true;
  const line = new LineSegments2(segmentsOf([]), material);
  line.frustumCulled = false;
  return line;
}

/** Draws a space curve and its surfaces with three.js, so that what is nearer hides what is farther. */
export class SpacePainter {
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera(-1, 1, 1, -1, 1, 2 * EYE_DISTANCE);
  /** Holds what is in the drawing's local coordinates, which lag behind the view's during a gesture. */
  private readonly drawn = new Group();
  private readonly curve = lineOf(3.2);
  private readonly guides = lineOf(1.5);
  private readonly surface = new Mesh(
    new BufferGeometry(),
    new MeshLambertMaterial({
      color: SURFACE_COLOURS[1],
      opacity: 0.36,
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
      clippingPlanes: FACES,
    }),
  );
  /** In the order of painting: the far sheets of the two quadrics, then the near ones. */
  private readonly sheets = [false, true].flatMap((isNear) =>
    SURFACE_COLOURS.map((tint) => new Mesh(new BoxGeometry(2, 2, 2), new SurfaceMaterial(tint, isNear))),
  );
  private drawing?: Drawing;

  /** Undefined in a browser without WebGL. */
  static create(canvas: HTMLCanvasElement): SpacePainter | undefined {
    const context = canvas.getContext("webgl2", { antialias: true });
    return context ? new SpacePainter(new WebGLRenderer({ canvas, context, alpha: true })) : undefined;
  }

  private constructor(private readonly renderer: WebGLRenderer) {
    renderer.localClippingEnabled = true;
    for (const [order, sheet] of this.sheets.entries()) sheet.renderOrder = order;
    const light = new HemisphereLight("#ffffff", "#555555", 3);
    light.position.set(-0.3, -0.3, 1);
    this.drawn.add(this.guides, this.surface);
    this.scene.add(this.curve, this.drawn, light, ...this.sheets);
    this.scene.fog = new Fog("#ffffff", EYE_DISTANCE - 0.5, EYE_DISTANCE + 5);
  }

  paint(drawing: Drawing, change: Change, projection: Projection): void {
    if (drawing !== this.drawing) this.load(drawing);
    const [right, up, towards] = [projection.right, projection.up, projection.towards].map((v) => new Vector3(...v));
    const [halfWidth, halfHeight] = projection.size.map((length) => length / 2 / projection.scale);
    Object.assign(this.camera, { left: -halfWidth, right: halfWidth, top: halfHeight, bottom: -halfHeight });
    this.camera.updateProjectionMatrix();
    this.camera.position.copy(towards).multiplyScalar(EYE_DISTANCE);
    this.camera.quaternion.setFromRotationMatrix(new Matrix4().makeBasis(right, up, towards));

    this.drawn.scale.fromArray(change.scale);
    this.drawn.position.fromArray(change.shift);
    this.drawn.updateMatrix();
    this.surface.position.copy(towards).multiplyScalar(-MESH_DEPTH).divide(this.drawn.scale);
    this.curve.geometry.dispose();
    this.curve.geometry = curveOf(drawing, change, projection);
    const toDrawn = this.drawn.matrix.clone().invert();
    for (const [order, sheet] of this.sheets.entries()) {
      const entries = drawing.guides.quadrics[order % SURFACE_COLOURS.length];
      sheet.visible = entries !== undefined;
      if (!entries) continue;
      const quadric = toDrawn.clone().transpose().multiply(new Matrix4().fromArray(entries)).multiply(toDrawn);
      sheet.material.aim(quadric, towards);
    }

    const [width, height] = projection.size;
    const canvas = this.renderer.domElement;
    const isResized =
      canvas.width !== Math.floor(width * devicePixelRatio) || canvas.height !== Math.floor(height * devicePixelRatio);
    if (isResized) this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    this.renderer.render(this.scene, this.camera);
  }

  private load(drawing: Drawing): void {
    this.drawing = drawing;
    const { guides } = drawing;
    for (const object of [this.guides, this.surface]) object.geometry.dispose();
    this.guides.geometry = segmentsOf(guides.lines.map((polyline) => ({ polyline, colour: GUIDE_COLOUR })));
    this.surface.visible = guides.meshes.length > 0;
    if (this.surface.visible) this.surface.geometry = meshOf(guides.meshes);
  }
}
