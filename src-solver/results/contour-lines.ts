/** The pieces of a contour line in plan, as x and y of one end and then of the other. Points have x, y and z. */
export function contourPieces(
  points: Float32Array,
  triangles: Uint32Array,
  values: Float32Array,
  level: number,
): number[][] {
  const pieces: number[][] = [];
  for (let k = 0; k < triangles.length; k += 3) {
    const below = values[triangles[k]] < level;
    if (values[triangles[k + 1]] < level === below && values[triangles[k + 2]] < level === below) continue;
    const ends = [0, 1, 2].flatMap((i) => {
      const [a, b] = [triangles[k + i], triangles[k + ((i + 1) % 3)]];
      if (values[a] < level === values[b] < level) return [];
      const share = (level - values[a]) / (values[b] - values[a]);
      return [0, 1].map(
        (axis) => points[3 * a + axis] + share * (points[3 * b + axis] - points[3 * a + axis]),
      );
    });
    pieces.push(ends);
  }
  return pieces;
}
