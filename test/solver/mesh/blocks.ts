import fc from 'fast-check';

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);

export const SITE = { left: 0, right: 60, front: 0, back: 50 };

const area = fc.oneof(
  fc
    .tuple(between(16, 44), between(16, 34), between(8, 14))
    .map(([x, y, radius]) => ({ circle: { centre: [x, y], radius } })),
  fc.tuple(between(0, 30), between(0, 25), between(15, 25), between(15, 22)).map(([x, y, a, b]) => ({
    rectangle: [
      [x, y],
      [x + a, y + b],
    ],
  })),
  fc.tuple(between(2, 20), between(2, 15), between(-2, 2)).map(([x, y, skew]) => ({
    polygon: [
      [0, 0],
      [30, skew],
      [30, 14],
      [15, 14 + skew],
      [15, 30],
      [0, 30],
    ].map(([a, b]) => [x + a, y + b]),
  })),
);

const borehole = fc.record({
  x: between(0, 60),
  y: between(0, 50),
  level: between(-0.5, 0.5),
  thicknesses: fc.tuple(between(1, 3), fc.oneof(fc.constant(0), between(0.5, 3)), between(6, 9)),
});

/** Sloping layers, one of which may pinch out, under fills, a pit, a load and drains that overlap in plan. */
export const sites = fc
  .record({
    boreholes: fc.uniqueArray(borehole, {
      minLength: 1,
      maxLength: 4,
      selector: ({ x, y }) => `${Math.round(x / 25)} ${Math.round(y / 25)}`,
    }),
    fills: fc.array(fc.record({ area, height: between(0.5, 2.5), slope: fc.constantFrom(0, 1, 2) }), {
      maxLength: 2,
    }),
    pits: fc.array(fc.record({ area, depth: between(1, 4), slope: fc.constantFrom(0, 1) }), { maxLength: 1 }),
    zones: fc.array(fc.record({ area, depth: between(3, 6) }), { maxLength: 1 }),
    loaded: area,
  })
  .map(({ boreholes, fills, pits, zones, loaded }) => ({
    version: 1,
    analysis: '3d',
    extent: SITE,
    materials: Object.fromEntries(
      ['crust', 'peat', 'clay', 'sand'].map((name, i) => [
        name,
        { E: 2000 * (i + 1), nu: 0.3, k: 1e-3 / (i + 1) },
      ]),
    ),
    boreholes: boreholes.map(({ thicknesses, ...place }, i) => ({
      ...place,
      name: `BH${i}`,
      layers: thicknesses.map((thickness, k) => ({ material: ['crust', 'peat', 'clay'][k], thickness })),
    })),
    regions: [...fills, ...pits].map((body, i) => ({ ...body, name: `body ${i}`, material: 'sand' })),
    loads: [{ on: 'top', area: loaded, pressure: 50 }],
    drains: zones.map((zone) => ({ ...zone, pattern: 'square', spacing: 1.5, diameter: 0.06 })),
    time: { outputs: [100] },
    accuracy: 0.1,
  }));
