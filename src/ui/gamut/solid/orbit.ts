import { MathUtils, Matrix4, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { clamp, hueDistance, type Triple } from '../../../color/math.ts';
import type { Viewpoint } from './viewpoint.ts';

const FIELD_OF_VIEW = 18;
const DISTANCE = { usual: 7.9, least: 2.4, most: 14 };
const TARGET = new Vector3(0, -0.12, 0);

/** The width over height below which the scene has to shrink to fit. */
const NARROWEST = 1.16;

const IN_SIGHT = 30;

/** A hue to look from, and degrees above the horizon. */
export interface Stance {
  facing: number;
  elevation: number;
}

/** The camera, and all the ways to move it. */
export class Orbit {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.3, 20);
  readonly controls = new OrbitControls(this.camera);

  constructor() {
    const limits = { minDistance: DISTANCE.least, maxDistance: DISTANCE.most };
    Object.assign(this.controls, {
      ...limits,
      maxPolarAngle: Math.PI / 2,
      rotateSpeed: 0.7,
      maxTargetRadius: 1.2,
    });
  }

  get stance(): Stance {
    return {
      facing: MathUtils.radToDeg(this.controls.getAzimuthalAngle()) - 90,
      elevation: 90 - MathUtils.radToDeg(this.controls.getPolarAngle()),
    };
  }

  look({ facing, elevation }: Stance, distance = this.controls.getDistance()): void {
    const polar = MathUtils.degToRad(90 - clamp(elevation, 0, 89.9));
    this.camera.position
      .setFromSphericalCoords(distance, polar, MathUtils.degToRad(facing + 90))
      .add(this.controls.target);
    this.controls.update();
  }

  turn(around: number, up: number): void {
    const { facing, elevation } = this.stance;
    this.look({ facing: facing + around, elevation: elevation + up });
  }

  /** Turns to face a hue, unless that is near enough to the front already. */
  keepInSight(facing: number): void {
    const { stance } = this;
    if (hueDistance(stance.facing, facing) > IN_SIGHT) this.look({ ...stance, facing });
  }

  zoom(factor: number): void {
    this.look(this.stance, this.controls.getDistance() / factor);
  }

  reset(stance: Stance): void {
    this.controls.target.copy(TARGET);
    this.look(stance, DISTANCE.usual);
  }

  /** Fits the camera to a canvas, and tells how it maps the scene onto it. */
  frame(width: number, height: number): Omit<Viewpoint, 'space' | 'arrival'> {
    const { camera } = this;
    camera.aspect = width / height;
    camera.zoom = Math.min(1, camera.aspect / NARROWEST);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    const matrix = new Matrix4().multiplyMatrices(
      camera.projectionMatrix,
      camera.matrixWorldInverse,
    );
    const point = new Vector3();
    const focalLength = height / 2 / Math.tan(MathUtils.degToRad(camera.getEffectiveFOV() / 2));
    return {
      width,
      height,
      facing: this.stance.facing,
      scale: focalLength / this.controls.getDistance(),
      project([x, y, z]): Triple {
        point.set(x, y, z).applyMatrix4(matrix);
        return [((1 + point.x) * width) / 2, ((1 - point.y) * height) / 2, point.z];
      },
    };
  }
}
