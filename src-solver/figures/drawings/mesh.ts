/** The mesh over the colours of its soils: in 3D, where a section cuts it. */
import type { ResultHead } from '../../results/types';
import type { Picture } from '../image';
import { soilColour } from '../palette';
import type { Quantities } from '../quantities';
import { flatGround, place, type Cutting } from './flat-ground';
import { key, swatch } from './key';
import { Area } from './outlines';
import { axes } from './sheet';
import { noteLines, picture, shapes, strokes } from './svg';

/** `materials` is the model's own list of names, which gives each soil the colour that it has in the window. */
export function meshDrawing(
  head: ResultHead,
  quantities: Quantities,
  materials: string[] = head.regions.map(({ material }) => material),
  cutting: Cutting = {},
): Picture {
  const ground = flatGround(
    head,
    head.regions.map(() => true),
    cutting,
    quantities,
  );
  const { sheet, pixels, lines } = place(head, ground, ground.points, 10, quantities);
  const { triangles } = ground;
  const areas = new Map<string, Area>();
  for (let k = 0; k < triangles.length; k += 3) {
    const { material } = head.regions[ground.regionOf(triangles[k])];
    const area = areas.get(material) ?? new Area();
    areas.set(material, area);
    area.addPolygon([pixels[triangles[k]], pixels[triangles[k + 1]], pixels[triangles[k + 2]]]);
  }
  const colourOf = (material: string): string => soilColour([...new Set(materials)].indexOf(material));
  const soils = key(
    [...new Set(materials)].filter((name) => areas.has(name)).map((name) => swatch(name, colourOf(name))),
    sheet.bottom + 42,
  );
  const cells = `${head.mesh.cellRegion.length} ${head.mesh.dimension === 2 ? 'triangles' : 'tetrahedra'}`;
  const count = head.displayOnly ? `${cells}, which only display the solution` : `${cells} in all`;
  const notes = noteLines([...ground.notes, count, ...sheet.notes], soils.bottom + 2);
  return picture(
    [
      ...[...areas].map(([material, area]) => shapes(area.rings(), { fill: colourOf(material) })),
      strokes(lines(ground.meshEdges), { 'stroke-width': 0.3 }),
      strokes(lines(ground.outlines), { 'stroke-width': 0.9 }),
      ...axes(sheet, ground.names, quantities),
      ...soils.parts,
      ...notes.parts,
    ],
    notes.bottom + 2,
  );
}
