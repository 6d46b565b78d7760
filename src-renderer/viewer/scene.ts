import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry';
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import type { Surface } from '../../src-solver/results/surface';
import type { Palette } from '../ui/palette';
import type { Bands } from './bands';
import type { Camera } from './camera.svelte';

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
  private readonly colours = vtkColorTransferFunction.newInstance();
  // From back to front. The view is parallel, so depth only orders the layers.
  private readonly undeformed = this.addLayer(-1);
  private readonly ground = this.addLayer(0);
  private readonly mesh = this.addLayer(1);
  private readonly outlines = this.addLayer(2);
  private pendingDraw = 0;

  constructor(container: HTMLElement) {
    this.window.addRenderer(this.renderer);
    this.window.addView(this.view);
    this.view.setContainer(container);
    Object.assign(this.view.getCanvas()?.style ?? {}, { width: '100%', height: '100%', display: 'block' });
    this.renderer.getActiveCamera().setParallelProjection(true);
    // Looking the colour up for each pixel, not blending it between points, is what keeps bands crisp.
    this.ground.mapper.setInterpolateScalarsBeforeMapping(true);
    this.ground.mapper.setLookupTable(this.colours);
    this.ground.mapper.setUseLookupTableScalarRange(true);
    // These lie on the contours, whose colours are the same in both themes.
    this.mesh.actor.getProperty().setColor(1, 1, 1);
    this.mesh.actor.getProperty().setOpacity(0.25);
    this.outlines.actor.getProperty().setColor(0.8, 0.82, 0.86);
  }

  setSurface(surface: Surface): void {
    this.ground.data.getPolys().setData(cellArray(surface.triangles, 3));
    this.mesh.data.getLines().setData(cellArray(surface.meshEdges, 2));
    this.outlines.data.getLines().setData(cellArray(surface.outlines, 2));
    this.undeformed.data.getLines().setData(cellArray(surface.outlines, 2));
    this.place(this.undeformed, surface.points);
  }

  setPoints(points: Float32Array): void {
    for (const layer of [this.ground, this.mesh, this.outlines]) this.place(layer, points);
  }

  /** `values` are in the units of the bands' edges. */
  setContours(values: Float32Array, { edges, colours }: Bands): void {
    const span = edges[colours.length] - edges[0];
    const shares = values.map((value) => (span ? (value - edges[0]) / span : 0.5));
    this.ground.data.getPointData().setScalars(vtkDataArray.newInstance({ name: 'field', values: shares }));
    this.ground.data.modified();
    this.colours.removeAllPoints();
    // With a sharpness of 1 the colour steps midway between points, which is at the edge of a band.
    [colours[0], ...colours, colours[colours.length - 1]].forEach(([red, green, blue], i) => {
      const at = Math.min(Math.max((i - 0.5) / colours.length, 0), 1);
      this.colours.addRGBPointLong(at, red / 255, green / 255, blue / 255, 0.5, 1);
    });
    this.requestDraw();
  }

  showMesh(shown: boolean): void {
    this.mesh.actor.setVisibility(shown);
    this.requestDraw();
  }

  setPalette(palette: Palette): void {
    this.renderer.setBackground(channels(palette.surface));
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

  private place({ data }: Layer, points: Float32Array): void {
    data.getPoints().setData(points, 3);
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
  }
}
