/** The mesh would have more cells than the caller allows. */
export class MeshTooLargeError extends Error {
  override readonly name = 'MeshTooLargeError';
  constructor(readonly maxCells: number) {
    super(`The mesh would need more than ${maxCells} cells`);
  }
}
