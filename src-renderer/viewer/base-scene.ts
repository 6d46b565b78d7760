import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry';
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import { FIELD_ARRAY } from './band-shader';
import type { Camera } from './camera.svelte';
import { mark } from './milestones';

export interface Layer {
  data: vtkPolyData;
  mapper: vtkMapper;
  actor: vtkActor;
}

/** These lie on the contours, whose colours are the same in both themes. */
export const MESH_COLOUR = [0.45, 0.48, 0.52] as const;
export const OUTLINE_COLOUR = [0.1, 0.13, 0.17] as const;

/** VTK lists each cell as its number of points, then the points. */
function cellArray(indices: Uint32Array, size: number): Uint32Array {
  const cells = new Uint32Array((indices.length / size) * (size + 1));
  for (let i = 0, k = 0; i < indices.length; i++) {
    if (i % size === 0) cells[k++] = size;
    cells[k++] = indices[i];
  }
  return cells;
}

export function channels(hex: string): [number, number, number] {
  const channel = (at: number): number => parseInt(hex.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

/** A vtk.js canvas with a parallel view. Setters may be called in any order; one drawing follows them. */
export class BaseScene {
  protected readonly renderer = vtkRenderer.newInstance();
  private readonly window = vtkRenderWindow.newInstance();
  private readonly view = vtkOpenGLRenderWindow.newInstance();
  private pendingDraw = 0;

  constructor(container: HTMLElement) {
    this.window.addRenderer(this.renderer);
    this.window.addView(this.view);
    this.view.setContainer(container);
    Object.assign(this.view.getCanvas()?.style ?? {}, { width: '100%', height: '100%', display: 'block' });
    this.renderer.getActiveCamera().setParallelProjection(true);
  }

  /** Draws afresh into a picture, at so many of its pixels to one of the camera's. */
  copyTo(picture: CanvasRenderingContext2D, camera: Camera, density: number): void {
    this.view.setSize(Math.round(camera.width * density), Math.round(camera.height * density));
    this.draw();
    const canvas = this.view.getCanvas();
    if (canvas) picture.drawImage(canvas, 0, 0, camera.width, camera.height);
    this.fitCanvas(camera);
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

  protected fitCanvas({ width, height, scale }: Camera): void {
    const pixels = (length: number): number => Math.max(1, Math.round(length * devicePixelRatio));
    this.view.setSize(pixels(width), pixels(height));
    this.renderer.getActiveCamera().setParallelScale(Math.max(height, 1) / scale / 2);
    // Resizing clears the canvas, so waiting for the next animation frame would flicker.
    queueMicrotask(() => this.pendingDraw && this.draw());
    this.requestDraw();
  }

  protected addLayer(depth = 0): Layer {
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

  protected putTriangles(layer: Layer, triangles: Uint32Array): void {
    layer.data.getPolys().setData(cellArray(triangles, 3));
    layer.actor.setVisibility(triangles.length > 0);
    this.changed(layer);
  }

  protected putValues(layer: Layer, points: Float32Array, values: Float32Array): void {
    layer.data.getPoints().setData(points, 3);
    if (values.length > 0)
      layer.data.getPointData().setScalars(vtkDataArray.newInstance({ name: FIELD_ARRAY, values }));
    this.changed(layer);
    mark('frame-handed');
  }

  /** `pairs` are the ends of each line among `points`; null hides the layer. */
  protected putLines(layer: Layer, points: Float32Array, pairs: Uint32Array | null): void {
    layer.actor.setVisibility(Boolean(pairs?.length));
    if (pairs) {
      // vtk.js uploads all the points that it is given, and an outline uses few of them.
      const ends = new Float32Array(3 * pairs.length);
      for (let i = 0; i < pairs.length; i++)
        for (let axis = 0; axis < 3; axis++) ends[3 * i + axis] = points[3 * pairs[i] + axis];
      const inOrder = pairs.map((_, i) => i);
      layer.data.getPoints().setData(ends, 3);
      layer.data.getLines().setData(cellArray(inOrder, 2));
    }
    this.changed(layer);
  }

  protected requestDraw(): void {
    this.pendingDraw ||= requestAnimationFrame(() => this.draw());
  }

  private changed({ data }: Layer): void {
    data.modified();
    this.requestDraw();
  }

  private draw(): void {
    cancelAnimationFrame(this.pendingDraw);
    this.pendingDraw = 0;
    this.view.traverseAllPasses();
    mark('frame-drawn');
  }
}
