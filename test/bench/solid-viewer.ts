// `npx tsx test/bench/solid-viewer.ts`: processor time to prepare a 3D result for drawing, without the drawing itself.
import { cutLine } from '../../src-solver/results/cut';
import type { FieldName } from '../../src-solver/results/fields';
import { UNMIRRORED } from '../../src-solver/results/mirror';
import { Mosaic } from '../../src-solver/results/mosaic';
import { outerSides } from '../../src-solver/results/sides';
import { clippedTiles, isoTiles, sideTiles, type Tile } from '../../src-solver/results/tiles';
import { Volume } from '../../src-solver/results/volume';
import { solidFrame, solidHead } from '../solver/results/solid-fixture';

function timed<T>(name: string, work: () => T): T {
  const before = process.cpuUsage();
  const result = work();
  console.log(`  ${name}: ${Math.round(process.cpuUsage(before).user / 1000)} ms`);
  return result;
}

for (const cubes of [16, 34]) {
  const head = solidHead(cubes);
  const { mesh } = head;
  const frame = solidFrame(head, ([x, y, z]) => [0, 0, -(x * x + y * y + z * z)]);
  const shown = [true, true];
  const mosaicOf = (tiles: Tile[], plain = false) => new Mosaic(mesh, [{ tiles, image: UNMIRRORED }], plain);
  console.log(`${mesh.nodes.length + mesh.vertexCount} unknowns`);
  const [volume, outside] = timed(
    'Open the run',
    () => [new Volume(head), mosaicOf(sideTiles(mesh, outerSides(mesh)))] as const,
  );
  for (const field of ['settlement', 'effectiveStressZZ'] satisfies FieldName[])
    timed(`Another frame, ${field}`, () => [
      outside.values(volume.cellPoints, volume.values(frame, field), [1]),
      outside.displacements(frame),
    ]);
  timed('Move the clip plane', () => mosaicOf(clippedTiles(mesh, { axis: 1, at: 2.9, keep: 1 }, shown)));
  timed('Iso-surface', () => mosaicOf(isoTiles(volume, volume.values(frame, 'settlement'), 14, shown), true));
  timed('Cut a line', () => cutLine(mesh, [501, 301, 0], [501, 301, -4]));
}
