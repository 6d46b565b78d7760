// Results made by hand on a unit square, for tests of what reads several meshes.

/** 2n² quadratic triangles, which share no nodes. */
export function squareHead(n) {
  const corners = [];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const at = (di, dj) => [(i + di) / n, (j + dj) / n];
      corners.push([at(0, 0), at(1, 0), at(1, 1)], [at(0, 0), at(1, 1), at(0, 1)]);
    }
  }
  const middles = corners.map((cell) =>
    cell.map((a, k) => a.map((x, axis) => (x + cell[(k + 1) % 3][axis]) / 2)),
  );
  const vertexCount = 3 * corners.length;
  const cells = corners.flatMap((_, cell) =>
    [0, vertexCount].flatMap((first) => [0, 1, 2].map((k) => first + 3 * cell + k)),
  );
  return {
    mesh: {
      dimension: 2,
      origin: [0, 0],
      nodes: Float64Array.from([...corners, ...middles].flat(2)),
      vertexCount,
      cells: Int32Array.from(cells),
      cellRegion: new Int32Array(corners.length),
    },
    axisymmetric: false,
    regions: [{ name: 'clay', material: 'clay', soil: { drainage: 'consolidating' } }],
    water: { unitWeight: 10, level: null },
    probes: [],
  };
}

/** Its settlement is time · x · y. */
export function frameOn({ mesh: { nodes, vertexCount } }, mesh, time) {
  const displacement = nodes.map((y, k) => (k % 2 ? -time * nodes[k - 1] * y : 0));
  return {
    time,
    kind: 'output',
    mesh,
    arrays: { displacement, excessPorePressure: new Float64Array(vertexCount) },
  };
}
