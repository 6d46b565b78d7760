/** Elements after Ciarlet: a space of polynomials on a cell, and its degrees of freedom. The basis follows from them. */
import { sideRule, type Quadrature } from '../quadrature';
import type { Simplex } from './cells';
import { lagrangeAt, lattice, placeOf } from './lattice';

/** A degree of freedom: a weighted sum of a field's components at some points, in the field's own units. */
export interface Freedom {
  /** The corners, rising, of the vertex, edge, side or cell that it belongs to. Cells round that share it. */
  on: number[];
  samples: { point: number[]; weights: number[] }[];
  /** It is a turning within a side, which a support stops only by holding every axis in that side. */
  isTwist?: boolean;
}

export interface MixedElement {
  /** Of the highest polynomial. */
  degree: number;
  /** A tensor has all of its components, by rows. */
  components: number;
  /** The components of each function that spans the space, at a barycentric point. */
  span(simplex: Simplex, point: number[]): number[][];
  /** One for each function. Every cell must list them on the same corners, and shared ones in the same order. */
  freedoms(simplex: Simplex): Freedom[];
  /** The span is already the basis. */
  isDual?: boolean;
  /** The basis is the same on every cell. */
  isUniform?: boolean;
  /** Each function lives on its own side alone. */
  isTrace?: boolean;
  /** The corners that its unknowns count as being on, where cells list their freedoms on different ones. */
  places?: number[][];
  /** Its own numbering from 0, in place of that by corners. */
  numbers?(cell: number): number[];
}

export function cornersOf(dimension: number): number[] {
  return Array.from({ length: dimension + 1 }, (_, corner) => corner);
}

export function unitVector(length: number, axis: number): number[] {
  return Array.from({ length }, (_, i) => (i === axis ? 1 : 0));
}

const sideRules = new Map<string, Quadrature>();

/** The mean over a side of a field times a weight, exact where their product is of `degree`. */
export function meanOnSide(
  dimension: number,
  opposite: number,
  degree: number,
  weight: (point: number[]) => number[],
): Freedom {
  const key = `${dimension} ${opposite} ${degree}`;
  if (!sideRules.has(key)) sideRules.set(key, sideRule(dimension, opposite, degree));
  const { points, weights } = sideRules.get(key)!;
  return {
    on: cornersOf(dimension).filter((corner) => corner !== opposite),
    samples: points.map((point, k) => ({ point, weights: weight(point).map((part) => part * weights[k]) })),
  };
}

/** Each component at each of some nodes. */
function nodal(
  degree: number,
  components: number,
  nodes: { node: number[]; point: number[]; on: number[] }[],
): MixedElement {
  const axes = Array.from({ length: components }, (_, axis) => unitVector(components, axis));
  const freedoms = nodes.flatMap(({ point, on }) =>
    axes.map((weights) => ({ on, samples: [{ point, weights }] })),
  );
  return {
    degree,
    components,
    isDual: true,
    isUniform: true,
    span: (_, point) =>
      nodes.flatMap(({ node }) => axes.map((axis) => axis.map((part) => part * lagrangeAt(node, point)))),
    freedoms: () => freedoms,
  };
}

/** Lagrange's continuous element, of degree 1 or more. */
export function continuous(dimension: number, degree: number, components: number = 1): MixedElement {
  const on = (node: number[]): number[] => cornersOf(dimension).filter((corner) => node[corner] > 0);
  return nodal(
    degree,
    components,
    lattice(dimension + 1, degree).map((node) => ({ node, point: placeOf(node), on: on(node) })),
  );
}

/** All polynomials up to a degree, with no tie between cells. */
export function discontinuous(dimension: number, degree: number, components: number = 1): MixedElement {
  const on = cornersOf(dimension);
  return nodal(
    degree,
    components,
    lattice(dimension + 1, degree).map((node) => ({ node, point: placeOf(node), on })),
  );
}

/** All polynomials up to a degree on each side, shared by the cells on both hands of it. */
export function onSides(dimension: number, degree: number): MixedElement {
  const nodes = cornersOf(dimension).flatMap((opposite) =>
    lattice(dimension, degree).map((node) => ({
      node: node.toSpliced(opposite, 0, 0),
      point: placeOf(node).toSpliced(opposite, 0, 0),
      on: cornersOf(dimension).filter((corner) => corner !== opposite),
    })),
  );
  return { ...nodal(degree, 1, nodes), isTrace: true };
}

/**
 * Raviart and Thomas's vectors, Pₖ + x·Pₖ, with no tie between cells: multipliers on the sides make the normal flow
 * continuous. The lowest has k = 0.
 */
export function brokenRaviartThomas(dimension: number, k: number): MixedElement {
  const whole = discontinuous(dimension, k, dimension);
  const highest = lattice(dimension, k);
  const on = cornersOf(dimension);
  const freedoms = Array.from(
    { length: dimension * lattice(dimension + 1, k).length + highest.length },
    () => ({ on, samples: [] }),
  );
  return {
    degree: k + 1,
    components: dimension,
    isDual: true,
    span(simplex, point) {
      const [here, middle] = [point, on.map(() => 1 / on.length)].map((at) => simplex.position(at));
      const size = simplex.diameter;
      const radial = highest.map((powers) => {
        const monomial = powers.reduce(
          (product, power, i) => product * (point[i] - 1 / on.length) ** power,
          1,
        );
        return here.map((x, axis) => (monomial * (x - middle[axis])) / size);
      });
      return [...whole.span(simplex, point), ...radial];
    },
    freedoms: () => freedoms,
  };
}
