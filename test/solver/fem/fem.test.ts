import { describe, expect, test } from 'vitest';
import { lagrange } from '../../../src-solver/fem/element';
import { simplexRule } from '../../../src-solver/fem/quadrature';
import { MixedSpace } from '../../../src-solver/fem/space';
import { integrateOverCells, integrateOverSides } from '../../../src-solver/fem/vectors';
import { Topology } from '../../../src-solver/mesh/topology';
import { unitBox } from '../../../src-solver/verification/unit-box';

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe.each([2, 3])('in %i dimensions', (dimension) => {
  test.each([1, 2, 3, 4, 5, 6])('the rule of degree %i is exact', (degree) => {
    const { points, weights } = simplexRule(dimension, degree);
    for (let a = 0; a <= degree; a++) {
      const value = sum(
        points.map((point, q) => weights[q] * point[0] ** a * point[dimension] ** (degree - a)),
      );
      expect(value).toBeCloseTo(
        (factorial(a) * factorial(degree - a) * factorial(dimension)) / factorial(degree + dimension),
        13,
      );
    }
  });

  describe.each([1, 2])('the element of degree %i', (degree) => {
    const element = lagrange(dimension, degree);
    const mesh = unitBox(dimension, 3);
    const { field } = new MixedSpace(new Topology(mesh), { field: { element, components: 1, sign: 1 } })
      .fields;
    const domain = { mesh, innerRadius: null };

    test('holds a polynomial of its degree', () => {
      const f = (point) => (1 + 2 * point[0] - point[dimension]) ** degree;
      for (const point of simplexRule(dimension, 5).points) {
        expect(
          sum(element.shapeValues(point).map((shape, i) => shape * f(element.nodes[i].barycentric))),
        ).toBeCloseTo(f(point), 12);
      }
    });

    test('shares its nodes between cells', () => {
      expect(field.size).toBe((3 * degree + 1) ** dimension);
    });

    test('integrates over cells, and a normal round a cell to zero', () => {
      expect(sum(integrateOverCells(domain, field, 2, (_, x) => x[0] * x[1]).value)).toBeCloseTo(0.25, 12);
      const sides = Array.from({ length: dimension + 1 }, (_, opposite) => ({ cell: 5, opposite }));
      expect(sum(integrateOverSides(domain, field, sides, (_, normal) => normal[0]).value)).toBeCloseTo(
        0,
        12,
      );
    });
  });
});
