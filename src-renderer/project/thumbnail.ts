import type { CheckedModel } from '../../src-solver/model/read';
import type { Model } from '../../src-solver/model/schema';
import type { Section } from '../../src-solver/model/section-types';
import { boxAround } from '../../src-solver/model/section/plane';
import { clampedTo } from '../model/plan/ground';
import { PlanSketch } from '../model/plan/sketch';
import { soilColour } from '../../src-solver/figures/palette';

const [WIDTH, HEIGHT, MARGIN, LOAD_HEIGHT] = [240, 160, 14, 16];
/** A long, shallow section is stretched upwards by up to this much, so that its layers can be told apart. */
const MOST_STRETCH = 3;
const LOAD_COLOUR = 'rgb(214 86 76 / 0.45)';
const DRAIN_COLOUR = 'rgb(23 96 156 / 0.25)';

/** In pixels. */
interface Patch {
  corners: number[][];
  colour: string;
}

function sectionPatches(model: Model, { extent, origin, points, segments, loadSegments }: Section): Patch[] {
  const fitUp = (HEIGHT - 2 * MARGIN - LOAD_HEIGHT) / extent[1];
  const across = Math.min((WIDTH - 2 * MARGIN) / extent[0], fitUp);
  const up = Math.min(fitUp, MOST_STRETCH * across);
  const place = ([x, y]: number[]): number[] => [
    WIDTH / 2 + (x - extent[0] / 2) * across,
    (HEIGHT + LOAD_HEIGHT) / 2 - (y - extent[1] / 2) * up,
  ];
  const regions = model.regions.map(({ polygon, material }) => ({
    corners: polygon.map(([x, y]) => place([x - origin[0], y - origin[1]])),
    colour: soilColour(Object.keys(model.materials).indexOf(material)),
  }));
  const loads = loadSegments.flat().map((index) => {
    const [from, to] = [place(points[segments[index].from]), place(points[segments[index].to])];
    const corners = [from, to, [to[0], to[1] - LOAD_HEIGHT], [from[0], from[1] - LOAD_HEIGHT]];
    return { corners, colour: LOAD_COLOUR };
  });
  return [...regions, ...loads];
}

function planPatches(sketch: PlanSketch): Patch[] {
  const box = sketch.box ?? boxAround([[0, 0]], 1);
  const [left, front, right, back] = box;
  const scale = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (back - front));
  const colours: Record<string, string | undefined> = { loads: LOAD_COLOUR, drains: DRAIN_COLOUR };
  return [...sketch.regionsFromBelow, ...sketch.all('drains'), ...sketch.all('loads')].map((item) => ({
    corners: sketch
      .ring(item)
      .map((corner) => clampedTo(box, corner))
      .map(([x, y]) => [
        WIDTH / 2 + (x - (left + right) / 2) * scale,
        HEIGHT / 2 - (y - (front + back) / 2) * scale,
      ]),
    colour: colours[item.kind] ?? sketch.regionColour(item.index),
  }));
}

/** The section or the plan and where it is loaded, as a PNG data URL on a clear ground that suits either theme. */
export function drawThumbnail({ model, section, block }: CheckedModel): string | null {
  if (!model || (!section && !block)) return null;
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) return null;
  pen.strokeStyle = 'rgb(27 37 48 / 0.55)';
  const patches = section ? sectionPatches(model, section) : planPatches(new PlanSketch(model, block));
  for (const { corners, colour } of patches) {
    pen.beginPath();
    for (const [x, y] of corners) pen.lineTo(x, y);
    pen.closePath();
    pen.fillStyle = colour;
    pen.fill();
    if (colour !== LOAD_COLOUR) pen.stroke();
  }
  return canvas.toDataURL('image/png');
}
