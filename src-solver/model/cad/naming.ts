/** Names the faces from the texts inside them and the layers above them, and tells ground from open air. */
import type { Point } from '../section-types';
import { ringContains, signedArea } from '../section/plane';
import { interiorOf, levelsAt } from './faces';
import { legsOf } from './network';
import { FILL_NAME, soilUnder } from './suggestions';
import type { CadDrawing, CadRegion, LayerRole, Path } from './types';

export interface MappedLayer {
  name: string;
  role: LayerRole;
  paths: Path[];
}

const LONGEST_NAME = 40;
const MOST_TEXTS = 2000;

/** From the top down. */
export function namedRegions(
  faces: Point[][],
  layers: MappedLayer[],
  texts: CadDrawing['texts'],
  tolerance: number,
): CadRegion[] {
  const lines = layers.map((layer) => ({ ...layer, legs: layer.paths.flatMap(legsOf) }));
  const surface = lines.flatMap(({ role, legs }) => (role === 'surface' ? legs : []));
  const labels = texts
    .filter(({ text }) => text.length <= LONGEST_NAME && /\p{L}{2}/u.test(text))
    .slice(0, MOST_TEXTS);
  const taken = new Set<string>();
  return faces
    .map((polygon) => ({ polygon, ...interiorOf(polygon) }))
    .sort((a, b) => b.inside[1] - a.inside[1] || a.inside[0] - b.inside[0])
    .map(({ polygon, inside, top }, i) => {
      const isAt = (level: number, legs: Path[]): boolean =>
        levelsAt(inside[0], legs).some((other) => Math.abs(other - level) <= 2 * tolerance);
      const over = lines.filter(({ role, legs }) => role === 'boundary' && isAt(top, legs));
      // An outline that is closed on one layer has that layer below as well as above.
      const layer = over.find(({ legs }) => isAt(2 * inside[1] - top, legs)) ?? over.at(0);
      const label = labels.find(({ at }) => ringContains(polygon, at))?.text;
      const fromLayer = layer && soilUnder(layer.name)?.slice(0, LONGEST_NAME).trim();
      const soil = label ?? (fromLayer || `Soil ${i + 1}`);
      const ground = levelsAt(inside[0], surface);
      const isAir = ground.length > 0 && ground.every((level) => level < inside[1]) && !FILL_NAME.test(soil);
      const stem = isAir ? 'Above ground' : soil;
      let name = stem;
      for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem} ${n}`;
      taken.add(name.toLowerCase());
      return { name, soil: isAir ? null : soil, polygon, area: signedArea(polygon), inside };
    });
}
