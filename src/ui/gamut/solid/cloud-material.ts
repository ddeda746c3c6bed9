import { Matrix3, ShaderMaterial } from 'three';
import type { RgbGamut } from '../../../color/rgb.ts';
import { FROM_SRGB } from '../../../color/solid/gamuts.ts';

const vertexShader = /* glsl */ `
  attribute vec3 origin;
  attribute vec3 linear;
  attribute float width;
  uniform mat3 toScreen;
  uniform float arrival;
  uniform float height;
  varying vec3 shade;

  void main() {
    vec3 place = mix(origin, position, arrival);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(place, 1.0);
    gl_PointSize = max(1.5, width * projectionMatrix[1][1] * height / (2.0 * gl_Position.w));

    vec3 light = clamp(toScreen * linear, 0.0, 1.0);
    shade = mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
  }
`;

const fragmentShader = /* glsl */ `
  varying vec3 shade;

  void main() {
    if (length(gl_PointCoord - 0.5) > 0.5) discard;
    gl_FragColor = vec4(shade, 1.0);
  }
`;

/** Draws round dots in their exact colours, without lighting, fog or tone mapping. */
export function cloudMaterial(screen: RgbGamut) {
  const uniforms = {
    toScreen: { value: new Matrix3().fromArray(FROM_SRGB[screen].flat()).transpose() },
    /** The progress of a change of space, from 0 at the old positions to 1 at the new. */
    arrival: { value: 1 },

    /** The height of the canvas, in device pixels. */
    height: { value: 0 },
  };
  const material = new ShaderMaterial({ uniforms, vertexShader, fragmentShader });
  return { material, uniforms };
}
