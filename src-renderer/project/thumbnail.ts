import type { CheckedModel } from '../../src-solver/model/read';
import { soilColour } from '../ui/palette';

const [WIDTH, HEIGHT, MARGIN, LOAD_HEIGHT] = [240, 160, 14, 16];
/** A long, shallow section is stretched upwards by up to this much, so that its layers can be told apart. */
const MOST_STRETCH = 3;

/** The section and where it is loaded, as a PNG data URL on a clear ground that suits either theme. */
export function drawThumbnail({ model, section }: CheckedModel): string | null {
  if (!model || !section) return null;
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) return null;

  const { extent, origin, points, segments } = section;
  const fitUp = (HEIGHT - 2 * MARGIN - LOAD_HEIGHT) / extent[1];
  const across = Math.min((WIDTH - 2 * MARGIN) / extent[0], fitUp);
  const up = Math.min(fitUp, MOST_STRETCH * across);
  const place = ([x, y]: number[]): [number, number] => [
    WIDTH / 2 + (x - extent[0] / 2) * across,
    (HEIGHT + LOAD_HEIGHT) / 2 - (y - extent[1] / 2) * up,
  ];
  const fill = (corners: [number, number][], colour: string): void => {
    pen.beginPath();
    for (const corner of corners) pen.lineTo(...corner);
    pen.closePath();
    pen.fillStyle = colour;
    pen.fill();
  };

  pen.strokeStyle = 'rgb(27 37 48 / 0.55)';
  for (const { polygon, material } of model.regions) {
    const corners = polygon.map(([x, y]) => place([x - origin[0], y - origin[1]]));
    fill(corners, soilColour(Object.keys(model.materials).indexOf(material)));
    pen.stroke();
  }
  for (const index of section.loadSegments.flat()) {
    const [from, to] = [place(points[segments[index].from]), place(points[segments[index].to])];
    fill([from, to, [to[0], to[1] - LOAD_HEIGHT], [from[0], from[1] - LOAD_HEIGHT]], 'rgb(214 86 76 / 0.45)');
  }
  return canvas.toDataURL('image/png');
}
