/** The viewer's present picture, in the form that is written as SVG. */
import type { VectorScene } from '../../src-solver/figures/drawings/scene';
import { INK } from '../../src-solver/figures/drawings/svg';
import type { Palette } from '../../src-solver/figures/palette';
import { dot } from '../../src-solver/results/sides';
import type { Contours } from './contours.svelte';
import { SolidContours } from './solid/solid-contours.svelte';

const MESH = { stroke: INK, 'stroke-width': 0.4, 'stroke-opacity': 0.6 };
const OUTLINE = { stroke: INK, 'stroke-width': 1 };
const NONE = new Uint32Array();

function projected(points: Float32Array, pixelOf: (at: number[]) => number[]): Float32Array {
  const pixels = new Float32Array(points.length);
  for (let k = 0; k < points.length; k += 3)
    pixels.set(pixelOf([points[k], points[k + 1], points[k + 2]]), k);
  return pixels;
}

type Ground = Omit<VectorScene, 'size' | 'bands' | 'isoLines'>;

function sectionGround({ camera, shape, fill, source }: Contours, { axis }: Palette): Ground {
  const { showMesh, showUndeformed } = source.display;
  const [original, drawn, points] = [shape.original, shape.drawn, fill.points].map((places) =>
    projected(places, (at) => camera.toScreen(at)),
  );
  return {
    solid: false,
    points,
    banded: fill.triangles,
    values: fill.values,
    lines: [
      { points: original, pairs: shape.absentOutlines, attributes: { stroke: axis } },
      { points: original, pairs: showUndeformed ? shape.outlines : NONE, attributes: { stroke: axis } },
      { points: drawn, pairs: showMesh ? shape.meshEdges : NONE, attributes: MESH },
      { points: drawn, pairs: shape.outlines, attributes: OUTLINE },
    ],
  };
}

function solidGround(contours: SolidContours, { axis }: Palette): Ground {
  const { orbit, view, whole, mosaic, source } = contours;
  const { toward } = orbit.axes;
  const { scale } = orbit.camera;
  const [original, points] = [whole.points, contours.drawn].map((places) =>
    projected(places, (at) => [...orbit.toScreen(at), scale * dot(at, toward)]),
  );
  return {
    solid: true,
    points,
    banded: contours.banded,
    values: contours.drawnValues,
    plain: { triangles: contours.plain, colour: contours.plainColour, lit: view.mode === 'iso' },
    lines: [
      {
        points: original,
        pairs: contours.framed ? contours.wholeOutlines : NONE,
        attributes: { stroke: axis },
      },
      { points, pairs: source.display.showMesh ? mosaic.meshEdges : NONE, attributes: MESH },
      { points, pairs: contours.outlines, attributes: OUTLINE },
    ],
  };
}

export function vectorSceneOf(contours: Contours | SolidContours, palette: Palette): VectorScene {
  const { camera, bands, source } = contours;
  return {
    size: [camera.width, camera.height],
    bands,
    isoLines: source.display.isoLines,
    ...(contours instanceof SolidContours
      ? solidGround(contours, palette)
      : sectionGround(contours, palette)),
  };
}
