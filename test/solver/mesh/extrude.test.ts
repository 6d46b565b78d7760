import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { meshSite } from '../../../src-solver/analysis/mesh-plan';
import { siteOf } from '../../../src-solver/analysis/site';
import { planeOf } from '../../../src-solver/model/block/patches';
import { checkModel, readModel } from '../../../src-solver/model/read';
import { SITE, sites } from './blocks';

function meshed(input) {
  const { model, terrain } = readModel(input);
  const { mesh, faces, cellZone } = meshSite(siteOf(model, terrain), () => {});
  const at = (vertex) => [...mesh.vertices.subarray(3 * vertex, 3 * vertex + 3)];
  const volumes = Array.from(mesh.cellRegion, (_, cell) => {
    const [a, b, c, d] = [...mesh.cells.subarray(4 * cell, 4 * cell + 4)].map(at);
    const { normal, area } = planeOf([a, b, c]);
    return (area * normal.reduce((sum, part, axis) => sum + part * (d[axis] - a[axis]), 0)) / 3;
  });
  const sum = (chosen) => volumes.reduce((total, volume, cell) => total + (chosen(cell) ? volume : 0), 0);
  const planArea = (list) =>
    [...mesh.facetSegment].reduce((total, face, facet) => {
      const { normal, area } = planeOf([...mesh.facets.subarray(3 * facet, 3 * facet + 3)].map(at));
      return total + (list.includes(face) ? area * Math.abs(normal[2]) : 0);
    }, 0);
  return {
    mesh,
    faces,
    volumes,
    planArea,
    volumeOf: (region) => sum((cell) => mesh.cellRegion[cell] === region),
    treated: sum((cell) => cellZone[cell] === 0),
  };
}

function areaOf({ circle, rectangle, polygon }) {
  if (circle) return Math.PI * circle.radius ** 2;
  if (rectangle) return (rectangle[1][0] - rectangle[0][0]) * (rectangle[1][1] - rectangle[0][1]);
  return planeOf(polygon.map(([x, y]) => [x, y, 0])).area;
}

const level = (regions, more = {}) => ({
  version: 1,
  analysis: '3d',
  extent: SITE,
  materials: { soil: { E: 3000, nu: 0.3, k: 1e-3 } },
  regions: [
    ...regions,
    { name: 'upper', top: 0, bottom: -1.3 },
    { name: 'lower', top: -1.3, bottom: -10 },
  ].map((region, i) => ({ name: `body ${i}`, material: 'soil', ...region })),
  loads: [{ on: 'top', pressure: 10 }],
  time: { outputs: [100] },
  accuracy: 0.1,
  ...more,
});
const rectangle = (x0, y0, x1, y1) => ({
  rectangle: [
    [x0, y0],
    [x1, y1],
  ],
});
/** Of a body whose sides slope in from an a by b outline: the prismoidal formula. */
const frustum = (a, b, height, slope) => {
  const run = slope * height;
  return (height / 6) * (a * b + 4 * (a - run) * (b - run) + (a - 2 * run) * (b - 2 * run));
};

describe('the 3D mesher', () => {
  it('fills any site with tetrahedra that meet face to face, and keeps its surfaces and loaded area', () => {
    fc.assert(
      fc.property(sites, (site) => {
        const { mesh, faces, volumes, planArea } = meshed(site);
        expect(volumes.every((volume) => volume > 0)).toBe(true);

        const regionsBeside = new Map();
        mesh.cellRegion.forEach((region, cell) => {
          const corners = mesh.cells.slice(4 * cell, 4 * cell + 4).sort();
          for (let skip = 0; skip < 4; skip++) {
            const key = String(corners.filter((_, i) => i !== skip));
            regionsBeside.set(key, [...(regionsBeside.get(key) ?? []), region]);
          }
        });
        const listed = new Map(
          [...mesh.facetSegment].map((face, k) => [
            String(mesh.facets.slice(3 * k, 3 * k + 3).sort()),
            faces.segments[face],
          ]),
        );
        const misfits = [...regionsBeside].filter(([key, [first, second = -1, third]]) => {
          const { left = first, right = first } = listed.get(key) ?? {};
          return third !== undefined || String([left, right].sort()) !== String([first, second].sort());
        });
        expect(misfits).toEqual([]);
        expect([...listed.keys()].every((key) => regionsBeside.has(key))).toBe(true);

        // A hidden crack or void would add to the outside's area in plan.
        const outside = [...faces.segments.keys()].filter((face) => faces.segments[face].right === -1);
        expect(planArea(outside) / (2 * SITE.right * SITE.back)).toBeCloseTo(1, 6);
        expect(planArea(faces.loadSegments[0]) / areaOf(site.loads[0].area)).toBeCloseTo(1, 3);
      }),
      { seed: 5, numRuns: 6, endOnFailure: true },
    );
  });

  it('gives fills and pits their true volumes', () => {
    const { volumeOf } = meshed(
      level([
        { area: rectangle(5, 5, 30, 25), height: 2, slope: 2 },
        { area: rectangle(9, 9, 26, 21), top: 3.5, slope: 1.5 },
        { area: rectangle(35, 10, 55, 40), depth: 3, slope: 1.5 },
        { area: { circle: { centre: [15, 38], radius: 6 } }, height: 1 },
      ]),
    );
    const volumes = [frustum(25, 20, 2, 2), frustum(17, 12, 1.5, 1.5), frustum(20, 30, 3, 1.5), 36 * Math.PI];
    volumes.forEach((volume, region) => expect(volumeOf(region) / volume).toBeCloseTo(1, 4));
    expect(volumeOf(2) + volumeOf(4) + volumeOf(5)).toBeCloseTo(60 * 50 * 10, 6);
  });

  it('cuts a round fill and its drains at planes of symmetry', () => {
    const area = { circle: { centre: [0, 0], radius: 12 } };
    const { volumeOf, treated } = meshed(
      level([{ area, height: 2, slope: 2 }], {
        symmetry: ['left', 'front'],
        drains: [{ area, depth: 6, pattern: 'square', spacing: 1.5, diameter: 0.06 }],
      }),
    );
    const cone = ((Math.PI * 2) / 3) * (144 + 96 + 64);
    expect(volumeOf(0) / (cone / 4)).toBeCloseTo(1, 2);
    expect((treated - volumeOf(0)) / (36 * Math.PI * 6)).toBeCloseTo(1, 4);
  });

  it.each([
    [[{ area: rectangle(5, 5, 12, 25), height: 2, slope: 2 }], {}, /too narrow for its slopes/],
    [[{ area: rectangle(-5, 5, 12, 25), height: 2 }], {}, /5 m beyond the model's left side/],
    [
      [
        {
          box: [
            [0, 0, -3],
            [5, 5, -2],
          ],
        },
      ],
      {},
      /overlaps region/,
    ],
    [[{ top: -10.05, bottom: -12 }], {}, /50 mm from .* open crack/],
    [
      [
        {
          area: {
            polygon: [
              [5, 5],
              [15, 15],
              [15, 5],
              [5, 16],
            ],
          },
          height: 1,
        },
      ],
      {},
      /crosses itself/,
    ],
    [
      [],
      {
        loads: [
          {
            on: [
              [0, 0, 1],
              [5, 0, 1],
              [5, 5, 1],
            ],
            pressure: 1,
          },
        ],
      },
      /is not on the model's surface/,
    ],
    [
      [],
      {
        loads: [
          {
            on: [
              [0, 0, -1],
              [5, 0, -1],
              [5, 5, -1],
            ],
            pressure: 1,
          },
        ],
      },
      /is not on the model's surface/,
    ],
    [
      [],
      {
        loads: [
          {
            on: [
              [0, 0, 0],
              [5, 0, 0],
              [5, 5, 1],
              [0, 5, 0],
            ],
            pressure: 1,
          },
        ],
      },
      /is not flat/,
    ],
  ])('refuses faulty geometry %#', (regions, more, message) => {
    expect(
      checkModel(level(regions, more))
        .errors.map((error) => error.message)
        .join('\n'),
    ).toMatch(message);
  });
});
