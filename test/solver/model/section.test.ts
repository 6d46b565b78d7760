import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkModel } from '../../../src-solver/model/read';
import { modelSchema } from '../../../src-solver/model/schema';
import { buildSection } from '../../../src-solver/model/section';
import type { Section } from '../../../src-solver/model/section-types';
import { box, errorsOf, line, regions, site, warningsOf } from './models';

const build = (changes: object) => buildSection(modelSchema.parse(site(changes)));

function lengthOf({ points, segments }: Section, chosen: number[]) {
  return chosen
    .map((i) => [points[segments[i].from], points[segments[i].to]])
    .reduce((sum, [a, b]) => sum + Math.hypot(b[0] - a[0], b[1] - a[1]), 0);
}

function areaOf({ points, segments }: Section, region: number) {
  return segments.reduce((sum, { from, to, left, right }) => {
    const cross = points[from][0] * points[to][1] - points[from][1] * points[to][0];
    return sum + ((Number(left === region) - Number(right === region)) * cross) / 2;
  }, 0);
}

const interfacesOf = ({ segments }: Section) =>
  segments.flatMap(({ left, right }, i) => (left >= 0 && right >= 0 ? [i] : []));

describe('joining regions', () => {
  it('takes either winding, a closing point and duplicate points', () => {
    const untidy = line(0, 0, 40, 0, 40, 0, 40.0002, 0, 40, -2, 0, -2, 0, 0);
    const section = build({ regions: regions(untidy, box(0, -10, 40, -2)) });
    expect(section.points).toHaveLength(6);
    expect(areaOf(section, 0)).toBeCloseTo(80, 2);
    expect(lengthOf(section, interfacesOf(section))).toBeCloseTo(40, 3);
  });

  it('joins a corner typed to the millimetre onto a sloping edge', () => {
    const section = build({
      regions: regions(
        line(0, -4, 6, -4, 6, -1, 0, -3),
        line(0, -3, 2, -2.333, 2, 0, 0, 0),
        line(2, -2.333, 6, -1, 6, 0, 2, 0),
      ),
    });
    expect(lengthOf(section, interfacesOf(section))).toBeCloseTo(Math.hypot(6, 2) + 2.333, 5);
  });

  it('keeps a seam thinner than the usual tolerance', () => {
    const seam = regions(box(0, -2, 500, 0), box(0, -2.002, 500, -2), box(0, -9, 500, -2.002));
    expect(areaOf(build({ regions: seam }), 1)).toBeCloseTo(1, 8);
  });

  it('keeps a thin arm of a thick region', () => {
    const arm = line(0, -5, 10, -5, 10, -2.002, 500, -2.002, 500, -2, 0, -2);
    expect(areaOf(build({ regions: regions(arm) }), 0)).toBeCloseTo(30.98, 8);
  });

  it('straightens a side that is off by a rounding, but does not flatten an arc', () => {
    const rounded = build({ regions: regions(box(0, -2, 39.9996, 0), box(0, -10, 40, -2)) });
    expect(lengthOf(rounded, rounded.boundarySegments[1])).toBe(10);
    const arc = Array.from({ length: 129 }, (_, i) => (i * Math.PI) / 256).map((t) => [
      Math.cos(t),
      Math.sin(t),
    ]);
    const quarter = build({ regions: regions([[0, 0], ...arc]) });
    expect(areaOf(quarter, 0)).toBeCloseTo(64 * Math.sin(Math.PI / 256), 10);
  });

  it('gives the same section on the national grid', () => {
    const at = (x: number, y: number) => {
      const move = (points: number[][]) => points.map((point) => [point[0] + x, point[1] + y]);
      const polygons = [line(0, -2.1, 40.3, -3.7, 40.3, 0, 0, 0), line(0, -2.1, 40.3, -3.7, 40.3, -9, 0, -9)];
      return build({
        regions: regions(...polygons.map(move)),
        loads: [{ on: move(line(1.1, 0, 5.7, 0)), pressure: 1 }],
      });
    };
    expect({ ...at(512345.678, 6712345.321), origin: null }).toEqual({ ...at(0, 0), origin: null });
  });

  it('takes a lens inside a region that is drawn round it through a cut', () => {
    const around = line(0, -10, 40, -10, 40, 0, 0, 0, 0, -5, 10, -5, 20, -4, 30, -5, 20, -6, 10, -5, 0, -5);
    const changes = { regions: regions(around, line(10, -5, 20, -4, 30, -5, 20, -6)) };
    expect([0, 1].map((region) => areaOf(build(changes), region))).toEqual([380, 20]);
    expect([...errorsOf(changes), ...warningsOf(changes)]).toEqual([]);
  });

  it.each([
    ['a bow tie', [line(0, 0, 4, 4, 4, 0, 0, 4)], /"a" crosses itself at \(2, 2\)/],
    ['an uneven bow tie', [line(0, 0, 9, 9, 9, 0, 0, 3)], /"a" crosses itself/],
    ['a crossing at a corner', [line(0, 0, 2, 2, 9, 9, 9, -5, 2, 2, 0, 4)], /"a" crosses itself/],
    ['no area', [box(0, 0, 9, 9), line(0, 9, 4, 9, 8, 9)], /"b" has no area/],
    [
      'crossing',
      [box(0, 0, 4, 4), box(2, 2, 6, 6)],
      /"a" and "b" overlap: their edges cross at \([24], [24]\)/,
    ],
    ['layers that overlap', [box(0, -3, 9, 0), box(0, -9, 9, -2)], /"b" and "a" overlap/],
    ['a duplicate', [box(0, 0, 4, 4), box(0, 0, 4, 4).reverse()], /"b" and "a" overlap/],
    ['nesting', [box(0, 0, 9, 9), box(2, 2, 4, 4)], /"b" lies inside region "a"/],
    ['nesting that touches', [box(0, 0, 8, 8), line(4, 0, 8, 4, 4, 8, 0, 4)], /"a" and "b" overlap/],
    ['a gap', [box(0, -2, 40, 0), box(0, -9, 40, -2.01)], /gap of 10 mm between regions "a" and "b"/],
    [
      'a wedge of air',
      [box(0, -2, 40, 0), line(0, -2, 40, -2.2, 40, -9, 0, -9)],
      /gap of 0.2 m .* at \(40, -2.2\)/,
    ],
    [
      'a closed sliver',
      [box(0, -2, 40, 0), line(0, -2, 20, -2.005, 40, -2, 40, -9, 0, -9)],
      /gap of 5 mm .* at \(20, -2.005\)/,
    ],
  ])('refuses %s and marks the place', (_, polygons, message) => {
    const { errors } = checkModel(site({ regions: regions(...polygons) }));
    expect(errors).toEqual([
      {
        path: expect.arrayContaining(['regions']),
        message: expect.stringMatching(message),
        at: expect.any(Array),
      },
    ]);
    expect(() => build({ regions: regions(...polygons) })).toThrow(message);
  });

  it('allows a real hole, with a warning', () => {
    const changes = {
      regions: regions(box(0, -2, 40, 0), line(0, -2, 18, -2, 18, -4, 21, -4, 21, -2, 40, -2, 40, -9, 0, -9)),
    };
    expect(errorsOf(changes)).toEqual([]);
    expect(warningsOf(changes)).toEqual([expect.stringMatching(/hole of 6 m²/)]);
  });

  it('keeps the area of any layers with pinch-outs, and of a drain across them', () => {
    const thickness = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 300 }));
    const layer = fc.array(thickness, { minLength: 5, maxLength: 5 }).filter((each) => each.some(Boolean));
    const offset = fc.constantFrom(0, 431207.125, -77.7);
    fc.assert(
      fc.property(
        fc.array(layer, { maxLength: 5 }),
        offset,
        fc.integer({ min: 1, max: 39 }),
        (middle, x0, drain) => {
          const layers = [[100, 100, 100, 100, 100], ...middle, [90, 200, 50, 70, 100]];
          let depths = [0, 0, 0, 0, 0];
          const level = () => depths.map((depth, i) => [x0 + 10 * i, -depth / 100]);
          const polygons = layers.map((thicknesses) => {
            const top = level();
            depths = depths.map((depth, i) => depth + thicknesses[i]);
            return [...top, ...level().reverse()];
          });
          const reach = Math.min(...depths) / 100 - 0.1;
          const { section, errors, warnings } = checkModel(
            site({
              regions: regions(...polygons),
              boundaries: [
                { on: 'bottom', fix: ['x', 'y'] },
                { on: line(x0 + drain, 0, x0 + 20, -reach), excessPorePressure: 0 },
              ],
            }),
          );
          expect([...errors, ...warnings]).toEqual([]);
          layers.forEach((t, region) => {
            expect(areaOf(section!, region)).toBeCloseTo((t[0] / 2 + t[1] + t[2] + t[3] + t[4] / 2) / 10, 1);
          });
          expect(lengthOf(section!, section!.boundarySegments[1])).toBeCloseTo(
            Math.hypot(20 - drain, reach),
            2,
          );
          // By Euler's formula, since each layer has at least one face.
          expect(section!.segments.length).toBeGreaterThanOrEqual(section!.points.length + layers.length - 1);
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });

  it('accepts two triangles only if they share no ground', () => {
    const triangle = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 3, maxLength: 3 });
    const side = (a: number[], b: number[], p: number[]) =>
      (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
    const separates = (t: number[][], other: number[][]) =>
      t.some((a, i) => other.every((p) => side(a, t[(i + 1) % 3], p) * side(t[0], t[1], t[2]) <= 0));
    fc.assert(
      fc.property(triangle, triangle, (a, b) => {
        fc.pre(side(a[0], a[1], a[2]) !== 0 && side(b[0], b[1], b[2]) !== 0);
        const { section } = checkModel(site({ regions: regions(a, b) }));
        expect(section !== null).toBe(separates(a, b) || separates(b, a));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('places', () => {
  const embankment = regions(
    line(0, 0, 0, -6, 20, -6, 20, -8, 44, -15, 44, 0),
    line(10, 0, 14, 3, 20, 3, 20, 0),
  );

  it('counts slopes and steps in the top and the bottom', () => {
    const section = build({ regions: embankment });
    expect(section.boundarySegments.map((segments) => lengthOf(section, segments))).toEqual([6, 15, 47, 48]);
  });

  it('lays a load from mid-edge to mid-edge, round a corner', () => {
    const section = build({ regions: embankment, loads: [{ on: line(5, 0, 10, 0, 12, 1.5), pressure: 1 }] });
    expect(lengthOf(section, section.loadSegments[0])).toBeCloseTo(7.5, 12);
    expect(lengthOf(section, section.boundarySegments[3])).toBeCloseTo(48, 12);
  });

  it('splits lines in the ground where they cross interfaces and each other', () => {
    const lines = [line(5, 0, 5, -8), line(1, -6, 9, -6), line(3, -2, 8, -2)];
    const section = build({ boundaries: lines.map((on) => ({ on, excessPorePressure: 0 })) });
    expect(section.boundarySegments.map((segments) => segments.length)).toEqual([3, 2, 2]);
    expect(section.boundarySegments.map((segments) => lengthOf(section, segments))).toEqual([8, 8, 5]);
    const hands = section.boundarySegments[0].map(
      (i) => `${section.segments[i].left}${section.segments[i].right}`,
    );
    expect(hands.sort()).toEqual(['00', '11', '11']);
  });

  it.each([
    [
      { loads: [{ on: line(0, 0.5, 5, 0.5), pressure: 1 }] },
      /^loads\[0\]\.on: "load 1" is off the model: \(0, 0.5\) is 0.5 m outside/,
    ],
    [{ loads: [{ on: line(30, 0, 43, 0), pressure: 1 }] }, /\(43, 0\) is 3 m outside/],
    [{ loads: [{ on: line(0, -2, 40, -2), pressure: 1 }] }, /\(20, -2\) is 2 m inside the ground/],
    [{ loads: [{ on: line(3, 0, 3, 0), pressure: 1 }] }, /has no length/],
    [{ loads: [{ on: 'front', pressure: 1 }] }, /"front" is a side of a 3D model/],
    [{ boundaries: [{ on: line(5, -3, 9, -3), inflow: 1 }] }, /an inflow must follow the outside/],
    [{ regions: embankment, boundaries: [{ on: line(5, 0, 14, 3), fix: ['x'] }] }, /is off the model/],
    [
      { regions: embankment, loads: [{ on: line(0, 0, 44, 0), pressure: 1 }] },
      /\(15, 0\) is .* inside the ground/,
    ],
    [
      { regions: regions(line(0, 0, 9, 0, 9, 9)), boundaries: [{ on: 'left', fix: ['x'] }] },
      /no "left" side/,
    ],
  ])('refuses a bad place %#', (changes, message) => {
    expect(errorsOf(changes)).toEqual([expect.stringMatching(message)]);
  });
});
