import { drainDiameter, influenceDiameter } from '../../drains/unit-cell';
import type { Problem } from '../problems';
import type { Drain, Model } from '../schema';
import type { Point } from '../section-types';
import { meanThickness, THINNEST, toLocal, toModel } from '../section/frame';
import { perimeter } from '../section/plane';
import { selfCrossing } from '../section/regions';
import { formatLength, formatPoint } from '../wording';

type Path = Problem['path'];

const ZONE_KEYS = ['pattern', 'spacing', 'diameter', 'width', 'thickness', 'smear', 'membrane'] as const;

function* outlineProblems(zone: number[][], path: Path): Generator<Problem> {
  const origin: Point = [zone[0][0], zone[0][1]];
  const ring = zone.map((point) => toLocal(origin, point));
  const crossing = selfCrossing(ring);
  if (crossing) {
    const at = toModel(origin, crossing);
    const message = `the outline of the zone crosses itself at ${formatPoint(at)}. List its corners in order around it`;
    yield { path, message, at };
  } else if (!(meanThickness(ring) > THINNEST * perimeter(ring))) {
    yield {
      path,
      message: 'the zone has no area: its corners lie on one line. Give a single drain as a "line"',
      at: origin,
    };
  }
}

function* missingKeys({
  pattern,
  spacing,
  diameter,
  width,
  thickness,
}: Drain): Generator<[keyof Drain, string]> {
  if (!pattern) yield ['pattern', 'the pattern is missing. Give "square" or "triangular"'];
  if (!spacing) yield ['spacing', 'the spacing of the drains is missing'];
  const choices = 'Give diameter, or width with thickness';
  if (diameter) {
    if (width ?? thickness)
      yield [width ? 'width' : 'thickness', `the size of the drain is set twice. ${choices}`];
  } else if (!width && !thickness) {
    yield ['diameter', `the size of the drain is missing. ${choices}`];
  } else if (!width || !thickness) {
    yield [width ? 'thickness' : 'width', 'a band drain needs both its width and its thickness'];
  }
}

function* sizeProblems(drain: Drain, path: Path): Generator<Problem> {
  const missing = [...missingKeys(drain)];
  for (const [key, message] of missing) yield { path: [...path, key], message };
  if (missing.length > 0) return;
  const [own, cell] = [drainDiameter(drain), influenceDiameter(drain.pattern, drain.spacing ?? 0)];
  const served = `the cylinder of ground that each drain serves, ${formatLength(cell)}. A bare length is in m`;
  const smear = drain.smear?.diameter;
  if (own >= cell) {
    const message = `the drain, ${formatLength(own)} across, must be narrower than ${served}`;
    yield { path: [...path, drain.diameter ? 'diameter' : 'width'], message };
  } else if (smear !== undefined && (smear <= own || smear >= cell)) {
    const bound = smear <= own ? `wider than the drain, ${formatLength(own)}` : `narrower than ${served}`;
    const message = `the smear zone, ${formatLength(smear)} across, must be ${bound}`;
    yield { path: [...path, 'smear', 'diameter'], message };
  }
}

/** Faults in each drain by itself. */
export function* checkDrains({ analysis, drains = [] }: Partial<Model>): Generator<Problem> {
  for (const [i, drain] of drains.entries()) {
    const path = ['drains', i];
    if (analysis === '3d') {
      if (!drain.line) yield* sizeProblems(drain, path);
    } else if (!drain.zone === !drain.line) {
      const message = `give either a "zone" of treated ground or the "line" of a single drain${drain.zone ? ', not both' : ''}`;
      yield { path, message };
    } else if (drain.zone) {
      if (drain.zone.length > 2) yield* outlineProblems(drain.zone, [...path, 'zone']);
      yield* sizeProblems(drain, path);
    } else {
      for (const key of ZONE_KEYS.filter((each) => drain[each])) {
        yield {
          path: [...path, key],
          message: `a drain line would ignore ${key}. Remove it, or give a "zone"`,
        };
      }
    }
    if (drain.history && drain.vacuum === undefined) {
      const message =
        'this history scales the vacuum, and there is none. Use "installed" for when the drain starts to work';
      yield { path: [...path, 'history'], message };
    }
  }
}
