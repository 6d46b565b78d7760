// Small staged models with known answers, for the tests of results.
const pairs = (...xy: number[]) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));

/** An unconfined specimen with su = 20 kPa, loaded to 30 kPa and then towards 60 kPa. It fails at 40 kPa. */
export function overloadedSpecimen() {
  return {
    version: 1,
    analysis: 'plane-strain',
    materials: { clay: { model: 'tresca', drainage: 'non-porous', E: 5000, nu: 0.3, su: 20 } },
    regions: [{ name: 'specimen', material: 'clay', polygon: pairs(0, 0, 1, 0, 1, 1, 0, 1) }],
    boundaries: [
      { on: 'bottom', fix: ['y'] },
      { on: 'left', fix: ['x'] },
    ],
    loads: [{ name: 'ram', on: 'top', pressure: 60 }],
    stages: [
      { name: 'Half', type: 'drained', loads: { ram: 0.5 } },
      { name: 'Whole', type: 'drained', loads: { ram: 1 } },
    ],
    mesh: { grid: [2, 2] },
    probes: [{ name: 'top', at: [0.5, 1] }],
  };
}

/** 2 m of fill at 20 kN/m³, placed over 10 days on 4 m of clay. It settles by 40 × 4 / 2000 m in the end. */
export function filledColumn() {
  return {
    version: 1,
    analysis: 'plane-strain',
    water: { unitWeight: 10, level: 0 },
    materials: {
      clay: { Eoed: 2000, nu: 0.3, cv: 0.1, unitWeight: 16, K0: 0.5 },
      fill: { drainage: 'free-draining', E: 20000, nu: 0.3, unitWeight: 20 },
    },
    regions: [
      { name: 'clay', material: 'clay', polygon: pairs(0, -4, 1, -4, 1, 0, 0, 0) },
      { name: 'fill', material: 'fill', polygon: pairs(0, 0, 1, 0, 1, 2, 0, 2) },
    ],
    stages: [
      { name: 'Fill', duration: 10, place: ['fill'] },
      { name: 'Long term', type: 'drained' },
    ],
    mesh: { grid: [1, 12] },
    probes: [
      { name: 'ground', at: [0.5, 0] },
      { name: 'middle', at: [0.5, -2] },
      { name: 'crest', at: [0.5, 2] },
    ],
  };
}
