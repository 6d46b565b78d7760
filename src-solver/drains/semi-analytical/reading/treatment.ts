import { rangeOf } from '../../../model/facets';
import type { Treatment } from '../preload';
import type { Schedule } from './schedule';
import type { Reading, Span } from './site';

/** The model's zone of drains, or null if it has none or it is refused. */
export function treatmentOf(reading: Reading, { vacuum, installed }: Schedule): Treatment | null {
  const { model, terrain, faces, up } = reading;
  const { drains = [] } = model;
  const zone = drains.findIndex(({ line }) => !line);
  drains.forEach(({ line }, i) => {
    if (line) reading.refuse(['drains', i, 'line'], 'a single drain, only a zone of them');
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
  if (stray) reading.refuse(path, 'a zone of drains that is not a rectangle of one depth', stray);
  else if (!reading.isNear(heads, terrain.extent[up]))
    reading.refuse(path, 'drains that stop short of the ground surface');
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
