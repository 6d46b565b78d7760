import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry';
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import type { Palette } from '../ui/palette';
import { FIELD_ARRAY, shadeInBands, type Shading } from './band-shader';
import type { Camera } from './camera.svelte';
import { mark } from './milestones';

interface Layer {
  data: vtkPolyData;
  mapper: vtkMapper;
  actor: vtkActor;
}

/** VTK lists each cell as its number of points, then the points. */
function cellArray(indices: Uint32Array, size: number): Uint32Array {
  const cells = new Uint32Array((indices.length / size) * (size + 1));
  for (let i = 0, k = 0; i < indices.length; i++) {
    if (i % size === 0) cells[k++] = size;
    cells[k++] = indices[i];
  }
  return cells;
}

function channels(hex: string): [number, number, number] {
  const channel = (at: number): number => parseInt(hex.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

/** Everything that touches vtk.js. Setters may be called in any order; one drawing follows them. */
export class Scene {
  private readonly window = vtkRenderWindow.newInstance();
  private readonly view = vtkOpenGLRenderWindow.newInstance();
  private readonly renderer = vtkRenderer.newInstance();
  // From back to front. The view is parallel, so depth only orders the layers.
  private readonly absent = this.addLayer(-2);
  private readonly undeformed = this.addLayer(-1);
  private readonly ground = this.addLayer(0);
  private readonly mesh = this.addLayer(1);
  private readonly outlines = this.addLayer(2);
  private shading: Shading | null = null;
  private pendingDraw = 0;

  constructor(container: HTMLElement) {
    this.window.addRenderer(this.renderer);
    this.window.addView(this.view);
    this.view.setContainer(container);
    Object.assign(this.view.getCanvas()?.style ?? {}, { width: '100%', height: '100%', display: 'block' });
    this.renderer.getActiveCamera().setParallelProjection(true);
    shadeInBands(this.ground.mapper, () => this.shading);
    // These lie on the contours, whose colours are the same in both themes.
    this.mesh.actor.getProperty().setColor(0.45, 0.48, 0.52);
    this.outlines.actor.getProperty().setColor(0.1, 0.13, 0.17);
  }

  /** Three points for each. The list may change from frame to frame. */
  setTriangles(triangles: Uint32Array): void {
    this.ground.data.getPolys().setData(cellArray(triangles, 3));
    this.ground.actor.setVisibility(triangles.length > 0);
    this.changed(this.ground);
  }

  setGround(points: Float32Array, values: Float32Array): void {
    this.ground.data.getPoints().setData(points, 3);
    this.ground.data.getPointData().setScalars(vtkDataArray.newInstance({ name: FIELD_ARRAY, values }));
    this.changed(this.ground);
    mark('frame-handed');
  }

  /** `pairs` are the ends of each line among `points`; null hides the layer. */
  setLines(
    name: 'absent' | 'undeformed' | 'mesh' | 'outlines',
    points: Float32Array,
    pairs: Uint32Array | null,
  ): void {
    const layer = this[name];
    layer.actor.setVisibility(pairs !== null);
    if (pairs) {
      // vtk.js uploads all the points that it is given, and an outline uses few of them.
      const ends = new Float32Array(3 * pairs.length);
      for (let i = 0; i < pairs.length; i++) {
        ends[3 * i] = points[3 * pairs[i]];
        ends[3 * i + 1] = points[3 * pairs[i] + 1];
      }
      const inOrder = pairs.map((_, i) => i);
      layer.data.getPoints().setData(ends, 3);
      layer.data.getLines().setData(cellArray(inOrder, 2));
    }
    this.changed(layer);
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

  setCamera({ width, height, centre, scale }: Camera): void {
    const pixels = (length: number): number => Math.max(1, Math.round(length * devicePixelRatio));
    this.view.setSize(pixels(width), pixels(height));
    const camera = this.renderer.getActiveCamera();
    camera.setPosition(centre[0], centre[1], 10);
    camera.setFocalPoint(centre[0], centre[1], 0);
    camera.setClippingRange(1, 20);
    camera.setParallelScale(Math.max(height, 1) / scale / 2);
    // Resizing clears the canvas, so waiting for the next animation frame would flicker.
    queueMicrotask(() => this.pendingDraw && this.draw());
    this.requestDraw();
  }

  /** Draws afresh into a picture, at so many of its pixels to one of the camera's. */
  copyTo(picture: CanvasRenderingContext2D, camera: Camera, density: number): void {
    this.view.setSize(Math.round(camera.width * density), Math.round(camera.height * density));
    this.draw();
    const canvas = this.view.getCanvas();
    if (canvas) picture.drawImage(canvas, 0, 0, camera.width, camera.height);
    this.setCamera(camera);
  }

  dispose(): void {
    cancelAnimationFrame(this.pendingDraw);
    this.pendingDraw = 0;
    // Browsers allow only a few live contexts, and collect abandoned ones late.
    const context = this.view.getCanvas()?.getContext('webgl2');
    this.window.removeView(this.view);
    this.view.delete();
    this.window.delete();
    context?.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private addLayer(depth: number): Layer {
    const data = vtkPolyData.newInstance();
    const mapper = vtkMapper.newInstance();
    const actor = vtkActor.newInstance();
    mapper.setInputData(data);
    actor.setMapper(mapper);
    actor.setPosition(0, 0, depth);
    actor.getProperty().setLighting(false);
    this.renderer.addActor(actor);
    return { data, mapper, actor };
  }

  private changed({ data }: Layer): void {
    data.modified();
    this.requestDraw();
  }

  private requestDraw(): void {
    this.pendingDraw ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    cancelAnimationFrame(this.pendingDraw);
    this.pendingDraw = 0;
    this.view.traverseAllPasses();
    mark('frame-drawn');
  }
}
