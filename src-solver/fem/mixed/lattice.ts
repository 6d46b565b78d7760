/** The evenly spaced nodes of a simplex, and Silvester's Lagrange polynomials on them. */

/** The ways to share `degree` among so many corners. */
export function lattice(corners: number, degree: number): number[][] {
  if (corners === 1) return [[degree]];
  return Array.from({ length: degree + 1 }, (_, rest) =>
    lattice(corners - 1, rest).map((others) => [degree - rest, ...others]),
  ).flat();
}

/** A node's barycentric coordinates. The only node of degree 0 is the middle. */
export function placeOf(node: number[]): number[] {
  const degree = node.reduce((sum, steps) => sum + steps);
  return node.map((steps) => (degree === 0 ? 1 / node.length : steps / degree));
}

/** The polynomial that is one at a node and zero at the others, or with `by` its derivative by that coordinate. */
export function lagrangeAt(node: number[], point: number[], by: number = -1): number {
  const degree = node.reduce((sum, steps) => sum + steps);
  let product = 1;
  node.forEach((steps, corner) => {
    let [value, slope] = [1, 0];
    for (let k = 0; k < steps; k++) {
      const factor = (degree * point[corner] - k) / (k + 1);
      [value, slope] = [value * factor, slope * factor + (value * degree) / (k + 1)];
    }
    product *= corner === by ? slope : value;
  });
  return product;
}
