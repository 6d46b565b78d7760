import type { Palette } from '../../src-solver/figures/palette';
import { shadeInBands, type Shading } from './band-shader';
import { BaseScene, channels, MESH_COLOUR, OUTLINE_COLOUR } from './base-scene';
import type { Camera } from './camera.svelte';

/** The contours of a section. */
export class Scene extends BaseScene {
  // From back to front. The view is parallel, so depth only orders the layers.
  private readonly absent = this.addLayer(-2);
  private readonly undeformed = this.addLayer(-1);
  private readonly ground = this.addLayer(0);
  private readonly mesh = this.addLayer(1);
  private readonly outlines = this.addLayer(2);
  private shading: Shading | null = null;

  constructor(container: HTMLElement) {
    super(container);
    shadeInBands(this.ground.mapper, () => this.shading);
    this.mesh.actor.getProperty().setColor(...MESH_COLOUR);
    this.outlines.actor.getProperty().setColor(...OUTLINE_COLOUR);
  }

  /** Three points for each. The list may change from frame to frame. */
  setTriangles(triangles: Uint32Array): void {
    this.putTriangles(this.ground, triangles);
  }

  setGround(points: Float32Array, values: Float32Array): void {
    this.putValues(this.ground, points, values);
  }

  /** `pairs` are the ends of each line among `points`; null hides the layer. */
  setLines(
    name: 'absent' | 'undeformed' | 'mesh' | 'outlines',
    points: Float32Array,
    pairs: Uint32Array | null,
  ): void {
    this.putLines(this[name], points, pairs);
  }

  setShading(shading: Shading): void {
    this.shading = shading;
    this.requestDraw();
  }

  setPalette(palette: Palette): void {
    this.renderer.setBackground(channels(palette.surface));
    const [paper, ink] = [channels(palette.surface), channels(palette.muted)];
    const faint = (i: number): number => 0.7 * paper[i] + 0.3 * ink[i];
    this.absent.actor.getProperty().setColor(faint(0), faint(1), faint(2));
    this.undeformed.actor.getProperty().setColor(...channels(palette.muted));
    this.requestDraw();
  }

  setCamera(view: Camera): void {
    const [x, y] = view.centre;
    const camera = this.renderer.getActiveCamera();
    camera.setPosition(x, y, 10);
    camera.setFocalPoint(x, y, 0);
    camera.setClippingRange(1, 20);
    this.fitCanvas(view);
  }
}
