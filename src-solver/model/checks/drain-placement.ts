import { isBlock, type Block } from '../block-types';
import { drainName } from '../boundaries';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { OUTSIDE, type Section } from '../section-types';
import { toLocal } from '../section/frame';
import { boxAround, ringContains } from '../section/plane';
import { pointBeside } from '../section/zones';
import { formatDay, formatPoint, quote } from '../wording';
import type { Layout } from './layout';
import { prismsBeside } from './pieces';

/** One hand of a facet, with ground on it. */
interface Bank {
  facet: number;
  hand: 'left' | 'right';
  region: number;
}

function banksInSection(model: Model, section: Section): Bank[][] {
  const banksOf = (segment: number): Bank[] =>
    (['left', 'right'] as const)
      .map((hand) => ({ facet: segment, hand, region: section.segments[segment][hand] }))
      .filter(({ region }) => region !== OUTSIDE);
  const banks = section.segments.flatMap((_, segment) => banksOf(segment));
  const points = banks.map(({ facet, hand }) => pointBeside(section, facet, hand, section.tolerance));
  return (model.drains ?? []).map(({ zone }, i) => {
    if (!zone) return section.drainSegments[i].flatMap(banksOf);
    const ring = zone.map((point) => toLocal(section.origin, point));
    const [left, bottom, right, top] = boxAround(ring);
    return banks.filter((_, j) => {
      const [x, y] = points[j];
      return x > left && x < right && y > bottom && y < top && ringContains(ring, points[j]);
    });
  });
}

function banksInBlock(block: Block): Bank[][] {
  const banks = block.zones.map((): Bank[] => []);
  prismsBeside(block).forEach((prisms, facet) => {
    const { left } = block.segments[block.panels[facet].face];
    for (const [triangle, slab] of prisms) {
      const region = block.prismRegion[triangle][slab];
      banks[block.prismZone[triangle][slab]]?.push({
        facet,
        hand: region === left ? 'left' : 'right',
        region,
      });
    }
  });
  return banks;
}

/** The banks that each drain touches. Zones are cut into the terrain, so every part of one has some. */
function banksOfDrains({ model, terrain }: Layout): Bank[][] {
  if (!model.drains?.length) return [];
  return isBlock(terrain) ? banksInBlock(terrain) : banksInSection(model, terrain);
}

/** Drains must reach ground that consolidates, and no ground can be treated twice. */
export function* checkDrainPlacement(layout: Layout): Generator<Problem> {
  const { drains = [] } = layout.model;
  const owners = new Map<Bank, number>();
  for (const [i, banks] of banksOfDrains(layout).entries()) {
    const { zone, line, area } = drains[i];
    const name = quote(drainName(drains[i], i));
    const path = ['drains', i, zone ? 'zone' : area ? 'area' : 'line'];
    if (!banks.some(({ region }) => layout.everDrainsAs(region, 'consolidating'))) {
      const fault = banks.length === 0 ? 'is off the model' : 'reaches no soil that consolidates';
      yield { path, message: `${name} ${fault}, so it would do nothing`, at: (zone ?? line)?.[0] };
    }
    if (!zone) continue;
    const shared = banks.find((bank) => owners.has(bank));
    const other = shared && owners.get(shared);
    if (shared && other !== undefined) {
      const at = layout.middleOf(shared.facet);
      const message = `the zones of ${name} and ${quote(drainName(drains[other], other))} overlap at ${formatPoint(at)}. Let them meet at an edge`;
      yield { path, message, at };
    }
    for (const bank of banks) owners.set(bank, i);
  }
}

/** Whether this is the top of consolidating ground, and open to the air while a drain's vacuum is on. */
function leaks(layout: Layout, drain: number, { facet, hand, region }: Bank): boolean {
  const { normal, left, right } = layout.facets[facet];
  if ((hand === 'left' ? 1 : -1) * normal[layout.up] <= 1e-9) return false;
  const above = hand === 'left' ? right : left;
  const pressures = layout.boundariesOn[facet].map((i) => layout.boundaries[i].excessPorePressure);
  if (pressures.some(Boolean)) return false;
  return layout.configurations.some((configuration) => {
    const { vacuum, installed, present } = configuration;
    if (!vacuum[drain] || !installed[drain] || layout.drainageOf(region, configuration) !== 'consolidating')
      return false;
    if (pressures.includes(0)) return true;
    return (
      above !== OUTSIDE && (!present[above] || layout.drainageOf(above, configuration) === 'free-draining')
    );
  });
}

/** Drains that can be solved, but probably do not do what was meant. */
export function* drainWarnings(layout: Layout): Generator<Problem> {
  const { drains = [], stages = [], time } = layout.model;
  const end = time.outputs.at(-1);
  for (const [i, banks] of banksOfDrains(layout).entries()) {
    const { line, vacuum, membrane, installed = 0 } = drains[i];
    const name = quote(drainName(drains[i], i));
    const leak = !line && vacuum && !membrane ? banks.find((bank) => leaks(layout, i, bank)) : undefined;
    if (leak) {
      const at = layout.middleOf(leak.facet);
      const message = `the ground over ${name} is drained at zero pressure, at ${formatPoint(at)}, so the vacuum is lost near the surface. If it is sealed there, set "membrane": true`;
      yield { path: ['drains', i, 'vacuum'], message, at };
    }
    const onAxis = line && banks.find(({ facet }) => layout.isOnAxis(facet));
    if (onAxis) {
      const message = `${name} drains the axis, which has no area, so its effect depends on the mesh. Start the ground at the radius of the drain`;
      yield { path: ['drains', i, 'line'], message, at: layout.middleOf(onAxis.facet) };
    }
    if (stages.length === 0 && end !== undefined && installed > end) {
      const message = `${name} is installed after the last output time, ${formatDay(end)}, so it has no effect`;
      yield { path: ['drains', i, 'installed'], message };
    }
  }
}
