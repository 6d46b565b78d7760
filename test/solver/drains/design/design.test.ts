import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { solveOnce } from '../../../../src-solver/analysis/solve';
import { withDrains } from '../../../../src-solver/drains/design/additions';
import { checkingModel, compareCheck } from '../../../../src-solver/drains/design/check';
import { appraise, designFindings } from '../../../../src-solver/drains/design/findings';
import { solveSpacing, solveSurcharge, solveTime } from '../../../../src-solver/drains/design/search';
import { simplified } from '../../../../src-solver/drains/design/simplify/simplify';
import { withChoices } from '../../../../src-solver/drains/design/written';
import { answerText, safelyRounded } from '../../../../src-solver/figures/design-text';
import { Quantities } from '../../../../src-solver/figures/quantities';
import { readModel } from '../../../../src-solver/model/read';
import { box, designerOf, wideFill } from './sites';

const example = (name) => JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8'));

function appraised(input) {
  const designer = designerOf(input);
  return appraise(designer, designer.brief.choices);
}

function answerOf(search, input) {
  const designer = designerOf(input);
  return search(designer, designer.brief.choices);
}

function withSolved(search, key, input) {
  const { brief } = designerOf(input);
  return withChoices(input, brief, { ...brief.choices, [key]: answerOf(search, input).value });
}

/** Barron's and Hansbo's factor for a constant smear, in full. */
function smearedFactor(n, s, ratio) {
  const outer =
    (n * n * (Math.log(n / s) + ratio * Math.log(s) - 0.75) + s * s * (1 - (s * s) / (4 * n * n))) /
    (n * n - 1);
  return outer + (ratio / (n * n - 1)) * ((s ** 4 - 1) / (4 * n * n) - s * s + 1);
}

/** The wide fill by Carrillo's rule, which is exact for it. Uv is below 50 %. */
function closedDegree(spacing, days) {
  const [re, years] = [spacing / Math.sqrt(Math.PI), days / 365.25];
  const radial = Math.exp((-2 * 2 * years) / (re * re * smearedFactor(re / 0.025, 4, 2)));
  return 1 - radial * (1 - Math.sqrt((4 * years) / (100 * Math.PI)));
}

describe('the hand calculation', () => {
  test('follows a worked example step by step', () => {
    const drain = { dischargeCapacity: '20 m3/year' };
    const { hand } = appraised(
      wideFill({
        drain,
        load: {
          history: [
            [0, 0],
            [30, 1],
          ],
        },
      }),
    );
    const [layer] = hand.layers;
    expect(hand.re).toBeCloseTo(0.8463, 4);
    expect(hand.n).toBeCloseTo(33.85, 2);
    expect(hand.idealFactor).toBeCloseTo(2.775, 3);
    expect(hand.idealFactor + hand.smearFactor).toBeCloseTo(smearedFactor(hand.n, 4, 2), 8);
    // kh = 2 × 9.81 / 1000 m/year, and 2π × 10² × 0.01962 / (3 × 20) × (1 − 1/n²) = 0.2053.
    expect(layer.wellFactor).toBeCloseTo(0.2053, 4);
    expect(hand.time).toBeCloseTo(165, 9);
    // 2 × 165 / 365.25 / 1.6926², and 1 − exp(−8 × 0.3154 / 4.355).
    expect(layer.Th).toBeCloseTo(0.3154, 4);
    expect(layer.Uh).toBeCloseTo(0.4397, 3);
    expect(hand.Uv).toBeCloseTo(0.0758, 4);
    expect(hand.U).toBeCloseTo(0.4822, 3);
  });

  test('gives the ground below short drains vertical flow alone', () => {
    const { hand } = appraised(wideFill({ drain: { zone: box(0, -6, 10, 0) } }));
    expect(hand.U).toBeCloseTo(0.6 * closedDegree(1.5, 180) + 0.4 * hand.Uv, 6);
  });
});

describe('a solved design, run forward', () => {
  test('spacing meets the target by the closed form and by finite elements', () => {
    const input = withSolved(solveSpacing, 'spacing', wideFill());
    expect(closedDegree(input.drains[0].spacing, 180)).toBeCloseTo(0.9, 2);
    const design = appraised(input);
    expect(design.meetsTarget).toBe(true);
    expect(design.standing.degree).toBeLessThan(0.901);

    const curve = [];
    const summary = solveOnce(checkingModel(input, designerOf(input).brief, design.at), {
      curve: (point) => curve.push(point),
    });
    expect(compareCheck(design, summary, curve).target.run).toBeCloseTo(0.9, 2);
  });

  test('surcharge leaves the residual settlement that was asked for', () => {
    const input = withSolved(
      solveSurcharge,
      'surcharge',
      wideFill({ design: { target: { residualSettlement: '20 mm' } } }),
    );
    expect(input.design.permanent).toBe(50);
    expect(0.5 - (input.loads[0].pressure / 100) * closedDegree(1.5, 180)).toBeCloseTo(0.02, 2);
    const { meetsTarget, standing } = appraised(input);
    expect(meetsTarget).toBe(true);
    expect(standing.residualSettlement).toBeCloseTo(0.02, 3);
  });

  test('the residual under a strip leaves out the rebound on removal, as finite elements find', () => {
    const strip = {
      load: {
        on: [
          [0, 0],
          [4, 0],
        ],
        pressure: 80,
        history: [
          [0, 0],
          [20, 1],
        ],
      },
      drain: { spacing: 1.2 },
      design: { permanent: 50 },
    };
    const input = { ...wideFill(strip), accuracy: 0.05 };
    const design = appraised(input);
    const curve = [];
    const summary = solveOnce(checkingModel(input, designerOf(input).brief, design.at), {
      curve: (point) => curve.push(point),
    });
    const { residualSettlement, finalSettlement } = compareCheck(design, summary, curve);
    expect(finalSettlement.run / finalSettlement.design).toBeCloseTo(1, 1);
    expect(Math.abs(residualSettlement.run - residualSettlement.design)).toBeLessThan(
      0.05 * finalSettlement.run,
    );
  });

  test('the waiting time meets the target', () => {
    const { value } = answerOf(solveTime, wideFill());
    expect(closedDegree(1.5, value)).toBeCloseTo(0.9, 2);
    expect(appraised(wideFill({ design: { target: { time: value } } })).standing.degree).toBeCloseTo(0.9, 5);
  });

  test('rounding keeps to the safe side in either system', () => {
    expect(safelyRounded('spacing', 1.239, new Quantities())).toBe(1.23);
    expect(safelyRounded('surcharge', 20.01, new Quantities())).toBe(20.1);
    expect(safelyRounded('spacing', 1.239, new Quantities('us'))).toBeCloseTo(4.06 * 0.3048, 9);
  });
});

describe('targets with no root', () => {
  test('quick ground needs no drains and no surcharge', () => {
    const quick = wideFill({ soil: { cv: '500 m2/year', ch: '500 m2/year' } });
    expect(answerOf(solveSpacing, quick).outcome).toBe('unneeded');
    expect(answerOf(solveSurcharge, quick).outcome).toBe('unneeded');
  });

  test('short drains cannot meet it at any spacing', () => {
    const input = wideFill({ drain: { zone: box(0, -4, 10, 0) } });
    const answer = answerOf(solveSpacing, input);
    expect(answerText('spacing', answer, designerOf(input).brief.target, new Quantities())).toMatch(
      /^No spacing meets the target: even at 0.5 m/,
    );
  });

  test('no wait gives 100 % without a surcharge', () => {
    expect(answerOf(solveTime, wideFill({ design: { target: { degree: 1 } } })).outcome).toBe('unreachable');
  });
});

test('quantities count the mirror image of a half section', () => {
  const rates = { drain: 2, fill: 10, mobilisation: 1000 };
  const load = {
    on: [
      [0, 0],
      [4, 0],
      [6, 0],
    ],
    shape: [1, 1, 0],
    pressure: 80,
  };
  const { bill } = appraised(
    wideFill({ load, drain: { zone: box(0, -8, 6, 0) }, design: { permanent: 50, length: 150, rates } }),
  );
  expect(bill).toMatchObject({ plan: [12, 150], drainCount: 800, drainLength: 6400, fillHeight: 1.5 });
  expect(bill.fillVolume).toBeCloseTo(1.5 * 10 * 150, 6);
  expect(bill.cost.total).toBeCloseTo(12800 + 22500 + 1000, 4);
});

test('a name that the model lacks stops the design, and only warns a run', () => {
  const { model, terrain, warnings } = readModel(wideFill({ design: { load: 'berm' } }));
  expect(warnings.map(({ path }) => path.join('.'))).toContain('design.load');
  expect(() => designFindings(model, terrain)).toThrow(/design.load: the model has no load named "berm"/);
});

test('drains are added under the loads', () => {
  const input = example('preload');
  const { model, terrain } = readModel(input);
  expect(designerOf(withDrains(input, model, terrain)).brief.treatment).toMatchObject({
    spans: [[0, 20]],
    depth: 8,
  });
});

describe('simplifying', () => {
  const simplify = (input) => {
    const { model, terrain } = readModel(input);
    return simplified(model, terrain);
  };

  test('secant moduli give the oedometer settlement of Cam-Clay', () => {
    const clay = {
      model: 'cam-clay',
      Cc: 0.6,
      Cr: 0.06,
      e0: 1.5,
      frictionAngle: 25,
      nu: 0.3,
      k: 1e-4,
      unitWeight: 15.81,
    };
    const input = { ...wideFill(), materials: { clay }, water: { level: 0 }, initial: { surcharge: 20 } };
    // Cc / (1 + e0) × ∫ log10((70 + 6z) / (20 + 6z)) dz over 10 m.
    const area = (from) => ((from + 60) * Math.log(from + 60) - from * Math.log(from)) / 6;
    expect(designerOf(simplify(input).model).finalSettlement).toBeCloseTo(
      (0.24 * (area(70) - area(20))) / Math.LN10,
      2,
    );
  });

  test('lifts of fill become loads, and the one that is removed is designed', () => {
    const { model, changes } = simplify(example('staged-embankment'));
    expect(model.loads.map(({ name, pressure }) => [name, pressure])).toEqual([
      ['lift 1', 28.5],
      ['lift 2', 28.5],
      ['surcharge', 22.8],
    ]);
    expect(model.design.load).toBe('surcharge');
    expect(changes.join(' ')).toMatch(/secant.*flexible load.*Waits/);
  });

  test.each(['vacuum-preload', 'embankment', 'tank', 'tank-beside-embankment'])(
    'the %s example can be simplified',
    (name) => {
      expect(simplify(example(name))).not.toBeNull();
    },
  );
});
