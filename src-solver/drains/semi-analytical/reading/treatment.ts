import { rangeOf } from '../../../model/facets';
import type { Layer, Treatment } from '../preload';
import type { Schedule } from './schedule';
import type { Reading, Span } from './site';

/** The model's zone of drains, or null if it has none or it is refused. */
export function treatmentOf(
  reading: Reading,
  { vacuum, installed }: Schedule,
  layers: Layer[],
): Treatment | null {
  const { model, terrain, faces, up } = reading;
  const { drains = [] } = model;
  const zone = drains.findIndex(({ line }) => !line);
  drains.forEach(({ line }, i) => {
    if (line) reading.refuse(['drains', i, 'line'], 'a single drain');
    else if (i > zone) reading.refuse(['drains', i], 'more than one zone of drains');
  });
  // A zone that misses the ground has an error of its own.
  if (zone < 0 || faces.ofDrain[zone].length === 0) return null;

  const drain = drains[zone];
  const path = ['drains', zone, drain.zone ? 'zone' : 'area'];
  const outline = faces.ofDrain[zone].map((facet) => faces.facets[facet]);
  const corners = outline.flatMap((facet) => facet.corners);
  const box = terrain.extent.map((_, axis) => rangeOf(corners, axis));
  const stray = outline.find(
    (facet) => !box.some((ends, axis) => ends.some((end) => reading.liesAt(facet, axis, end))),
  );
  const [tips, heads] = box[up];
  // Drains discharge where the consolidating ground ends, so they need not pass through a blanket of sand.
  const blanket = layers.slice(
    0,
    layers.findIndex(({ soil }) => soil.drainage === 'consolidating'),
  );
  const outlet = blanket.reduce((level, { thickness }) => level - thickness, terrain.extent[up]);
  if (stray) reading.refuse(path, 'a zone of drains that is not a rectangle of one depth', stray);
  else if (heads < outlet - terrain.tolerance)
    reading.refuse(path, 'drains that stop short of the top of the consolidating ground');
  else {
    return {
      spans: box
        .slice(0, up)
        .map(([from, to], axis): Span => [reading.within(axis, from), reading.within(axis, to)]),
      depth: terrain.extent[up] - (reading.isNear(tips, 0) ? 0 : tips),
      drain: { ...drain, installed: installed[zone], history: vacuum[zone] },
    };
  }
  return null;
}
