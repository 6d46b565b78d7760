import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import type { Palette } from '../../src-solver/figures/palette';
import { shadeInBands, type Shading } from './band-shader';
import { BaseScene, channels, MESH_COLOUR, OUTLINE_COLOUR } from './base-scene';
import type { Colour } from '../../src-solver/figures/contours/colour-maps';
import { smoothNormals } from './normals';
import type { Orbit } from './orbit.svelte';

/** Lines are moved this many pixels towards the eye, out of the surfaces that they lie on. */
const LIFTS = { undeformed: 0.5, mesh: 1.5, outlines: 2.5 };

function triple([x, y, z]: readonly number[]): [number, number, number] {
  return [x, y, z];
}

/** The surfaces and lines of a 3D result. */
export class SolidScene extends BaseScene {
  private readonly ground = this.addLayer();
  /** Of one colour: an iso-surface, which is lit, or ground that has no value. */
  private readonly plain = this.addLayer();
  private readonly undeformed = this.addLayer();
  private readonly mesh = this.addLayer();
  private readonly outlines = this.addLayer();
  private shading: Shading | null = null;

  constructor(container: HTMLElement) {
    super(container);
    shadeInBands(this.ground.mapper, () => this.shading);
    this.mesh.actor.getProperty().setColor(...MESH_COLOUR);
    this.outlines.actor.getProperty().setColor(...OUTLINE_COLOUR);
    this.plain.actor.getProperty().set({ ambient: 0.4, diffuse: 0.6 });
    this.renderer.setTwoSidedLighting(true);
    this.renderer.createLight();
  }

  setTriangles(triangles: Uint32Array): void {
    this.putTriangles(this.ground, triangles);
  }

  setGround(points: Float32Array, values: Float32Array): void {
    this.putValues(this.ground, points, values);
  }

  setPlain(points: Float32Array, triangles: Uint32Array, colour: Colour, lit: boolean): void {
    const { data, actor } = this.plain;
    if (triangles.length > 0) {
      const values = smoothNormals(points, triangles);
      data.getPoints().setData(points, 3);
      data
        .getPointData()
        .setNormals(vtkDataArray.newInstance({ name: 'Normals', numberOfComponents: 3, values }));
      actor.getProperty().setLighting(lit);
      actor.getProperty().setColor(...triple(colour.map((channel) => channel / 255)));
    }
    this.putTriangles(this.plain, triangles);
  }

  setLines(name: keyof typeof LIFTS, points: Float32Array, pairs: Uint32Array | null): void {
    this.putLines(this[name], points, pairs);
  }

  setShading(shading: Shading): void {
    this.shading = shading;
    this.requestDraw();
  }

  setPalette({ surface, axis }: Palette): void {
    this.renderer.setBackground(channels(surface));
    this.undeformed.actor.getProperty().setColor(...channels(axis));
    this.requestDraw();
  }

  setView({ camera: flat, target, axes: { up, toward }, box: { low, high } }: Orbit): void {
    const away = 2 * Math.hypot(...high.map((x, axis) => x - low[axis]));
    const camera = this.renderer.getActiveCamera();
    camera.setPosition(...triple(target.map((x, axis) => x + away * toward[axis])));
    camera.setFocalPoint(...triple(target));
    camera.setViewUp(...triple(up));
    camera.setClippingRange(0.1 * away, 2 * away);
    for (const name of Object.keys(LIFTS) as (keyof typeof LIFTS)[])
      this[name].actor.setPosition(...triple(toward.map((x) => (x * LIFTS[name]) / flat.scale)));
    this.renderer.updateLightsGeometryToFollowCamera();
    this.fitCanvas(flat);
  }
}
