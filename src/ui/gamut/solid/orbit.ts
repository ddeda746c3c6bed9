import { MathUtils, Matrix4, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { clamp, hueDistance, type Triple } from '../../../color/math.ts';
import type { Viewpoint } from './viewpoint.ts';

const FIELD_OF_VIEW = 8;
const DISTANCE = { usual: 15.8, least: 4, most: 30 };
const TARGET = new Vector3(0, -0.13, 0);

/** The scene's size in its own units, and the pixels around it that its labels need. */
const EXTENT = { width: 2.05, height: 1.87 };
const MARGIN = { width: 76, height: 136 };

/** The units that the camera takes in from top to bottom, before any zoom. */
const USUAL_SPAN = 2 * DISTANCE.usual * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));

const IN_SIGHT = 30;

type Stance = Pick<Viewpoint, 'facing' | 'elevation'>;

/** The camera, and all the ways to move it. */
export class Orbit {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 1, 36);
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
    // From higher up, the floor needs more room.
    this.look(stance, DISTANCE.usual * (1 + Math.max(0, stance.elevation - 16) / 125));
  }

  /** Fits a scene `spread` times the usual width to a canvas, and tells how it lies there. */
  frame(width: number, height: number, spread: number): Omit<Viewpoint, 'space' | 'arrival'> {
    const { camera } = this;
    camera.aspect = width / height;
    const fit = Math.min(
      (width - MARGIN.width) / (EXTENT.width * spread),
      (height - MARGIN.height) / EXTENT.height,
    );
    camera.zoom = (Math.max(fit, 1) * USUAL_SPAN) / height;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    const matrix = new Matrix4().multiplyMatrices(
      camera.projectionMatrix,
      camera.matrixWorldInverse,
    );
    const point = new Vector3();

    return {
      width,
      height,
      ...this.stance,
      scale: (fit * DISTANCE.usual) / this.controls.getDistance(),
      project([x, y, z]): Triple {
        point.set(x, y, z).applyMatrix4(matrix);
        return [((1 + point.x) * width) / 2, ((1 - point.y) * height) / 2, point.z];
      },
    };
  }
}
