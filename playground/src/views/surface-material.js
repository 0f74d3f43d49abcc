import { BackSide, Color, Matrix4, ShaderMaterial, Vector3 } from "three";

const VERTEX_SHADER = `
  varying vec3 start;
  void main() {
    start = position;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;
// Each pixel solves the quadric's equation along its line of sight, so there are no facets at any zoom.
const FRAGMENT_SHADER = `
  uniform mat4 quadric;
  uniform mat4 projectionMatrix;
  uniform vec3 towards;
  uniform vec3 tint;
  uniform bool isNearSheet;
  varying vec3 start;

  void main() {
    vec4 origin = vec4(start, 1.0);
    vec4 ray = vec4(towards, 0.0);
    float a = dot(ray, quadric * ray);
    float b = dot(ray, quadric * origin);
    float c = dot(origin, quadric * origin);
    float discriminant = b * b - a * c;
    float coverage = clamp(discriminant / max(fwidth(discriminant), 1e-30), 0.0, 1.0);
    if (discriminant <= 0.0) discard;

    // This form of the two roots also serves a plane, where a is 0.
    float q = -b - (b < 0.0 ? -1.0 : 1.0) * sqrt(discriminant);
    float first = abs(a) * 10.0 > abs(q) ? q / a : 10.0;
    float second = c / q;
    vec3 hit = start + towards * (isNearSheet ? max(first, second) : min(first, second));
    float outside = max(abs(hit.x), max(abs(hit.y), abs(hit.z))) - 1.0;
    if (outside > 0.0) discard;

    vec3 normal = mat3(viewMatrix) * normalize((quadric * vec4(hit, 1.0)).xyz);
    normal *= normal.z < 0.0 ? -1.0 : 1.0;
    float light = max(0.0, dot(normal, normalize(vec3(-0.4, 0.6, 0.7))));
    float rim = max(pow(1.0 - normal.z, 2.5), 0.7 * smoothstep(-0.012, -0.004, outside));
    vec3 colour = mix(tint * (0.55 + 0.45 * light), vec3(1.0), 0.55 * pow(light, 14.0));
    gl_FragColor = vec4(colour, coverage * (0.2 + 0.34 * rim));
    #include <colorspace_fragment>

    // The curve lies in the surface, which steps back a little to let it show.
    gl_FragDepth = 0.5 + 0.5 * (projectionMatrix * viewMatrix * vec4(hit - 0.06 * towards, 1.0)).z;
  }`;
/** One sheet of a translucent quadric: the nearer or the farther of its two points on each line of sight. */
export class SurfaceMaterial extends ShaderMaterial {
  constructor(tint, isNearSheet) {
    super({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      uniforms: {
        quadric: { value: new Matrix4() },
        towards: { value: new Vector3() },
        tint: { value: new Color(tint) },
        isNearSheet: { value: isNearSheet },
      },
      side: BackSide,
      transparent: true,
      depthWrite: false,
    });
  }
  aim(quadric, towards) {
    this.uniforms.quadric.value.copy(quadric);
    this.uniforms.towards.value.copy(towards);
  }
}
