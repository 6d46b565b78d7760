import type { Mesh } from './mesh';

/** Of a triangle's smallest angle, from twice its area and the squares of its sides. */
export function leastSineSquared(twiceArea: number, a: number, b: number, c: number): number {
  return (twiceArea * twiceArea * Math.min(a, b, c)) / (a * b * c);
}

/** The extreme angles in a mesh of triangles, degrees. */
export function meshQuality({ vertices, cells }: Mesh): { smallestAngle: number; largestAngle: number } {
  let smallest = Math.PI;
  let largest = 0;
  for (let first = 0; first < cells.length; first += 3) {
    for (let corner = 0; corner < 3; corner++) {
      const a = 2 * cells[first + corner];
      const b = 2 * cells[first + ((corner + 1) % 3)];
      const c = 2 * cells[first + ((corner + 2) % 3)];
      const [ux, uy] = [vertices[b] - vertices[a], vertices[b + 1] - vertices[a + 1]];
      const [vx, vy] = [vertices[c] - vertices[a], vertices[c + 1] - vertices[a + 1]];
      const angle = Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
      smallest = Math.min(smallest, angle);
      largest = Math.max(largest, angle);
    }
  }
  return { smallestAngle: (smallest * 180) / Math.PI, largestAngle: (largest * 180) / Math.PI };
}
