import { Matrix3, ShaderMaterial } from 'three';
import type { RgbGamut } from '../../../color/rgb.ts';
import { FROM_SRGB } from '../../../color/solid/gamuts.ts';

const vertexShader = /* glsl */ `
  attribute vec3 origin;
  attribute vec3 linear;
  attribute float gamut;
  uniform mat3 toScreen;
  uniform float arrival;
  uniform float spacing;
  uniform float height;
  varying vec3 shade;
  varying float size;

  void main() {
    vec3 place = mix(origin, position, arrival);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(place, 1.0);

    // Spokes part as they go out, and the dots grow with the room that they have.
    float share = gamut == 0.0 ? mix(0.62, 1.0, min(1.0, length(place.xz) * 1.6)) : gamut == 1.0 ? 0.36 : 0.24;
    size = max(1.0, share * spacing * projectionMatrix[1][1] * height / (2.0 * gl_Position.w));
    gl_PointSize = size + 1.0;

    vec3 light = clamp(toScreen * linear, 0.0, 1.0);
    shade = mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
  }
`;

const fragmentShader = /* glsl */ `
  varying vec3 shade;
  varying float size;

  void main() {
    float cover = clamp((size + 1.0) * (0.5 - length(gl_PointCoord - 0.5)), 0.0, 1.0);
    if (cover < 0.05) discard;
    gl_FragColor = vec4(shade, cover);
  }
`;

/** Round dots in their very colours: nothing lights, fogs or tone-maps them. */
export function cloudMaterial(screen: RgbGamut) {
  const uniforms = {
    toScreen: { value: new Matrix3().fromArray(FROM_SRGB[screen].flat()).transpose() },
    /** From 0, at the origins, to 1. */
    arrival: { value: 1 },
    spacing: { value: 0 },
    /** Of the canvas, in device pixels. */
    height: { value: 0 },
  };
  const material = new ShaderMaterial({
    uniforms,
    vertexShader,
    fragmentShader,
    alphaToCoverage: true,
  });
  return { material, uniforms };
}
