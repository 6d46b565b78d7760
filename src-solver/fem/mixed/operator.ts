/** What one field contributes: for each of its unknowns in the cell, `width` components at each point. */
export interface Part {
  unknowns: Int32Array;
  values: Float64Array;
}

/** A quantity that is linear in the unknowns, such as a strain, at the points of one cell or side. */
export class Operator {
  constructor(
    readonly width: number,
    readonly pointCount: number,
    readonly parts: Part[],
  ) {}

  /** This plus a multiple of another at the same points. A jump is `own.plus(beyond, -1)`. */
  plus(other: Operator, times: number = 1): Operator {
    return new Operator(this.width, this.pointCount, [...this.parts, ...other.times(times).parts]);
  }

  times(factor: number): Operator {
    const parts = this.parts.map(({ unknowns, values }) => ({
      unknowns,
      values: values.map((value) => factor * value),
    }));
    return new Operator(this.width, this.pointCount, parts);
  }

  /** The product with a matrix, given by rows, which may differ from point to point. */
  by(matrix: number[][] | ((point: number) => number[][])): Operator {
    const { width, pointCount } = this;
    const matrices = Array.from({ length: pointCount }, (_, k) =>
      typeof matrix === 'function' ? matrix(k) : matrix,
    );
    const height = matrices[0].length;
    const parts = this.parts.map(({ unknowns, values }) => {
      const mapped = new Float64Array(unknowns.length * pointCount * height);
      for (let at = 0; at < unknowns.length * pointCount; at++) {
        const rows = matrices[at % pointCount];
        for (let i = 0; i < height; i++) {
          let sum = 0;
          for (let j = 0; j < width; j++) sum += rows[i][j] * values[at * width + j];
          mapped[at * height + i] = sum;
        }
      }
      return { unknowns, values: mapped };
    });
    return new Operator(height, pointCount, parts);
  }

  /** A vector's component along a direction, or each row's of a tensor. */
  dot(direction: number[]): Operator {
    const { length } = direction;
    const row = (i: number): number[] =>
      Array.from({ length: this.width }, (_, j) =>
        Math.floor(j / length) === i ? direction[j % length] : 0,
      );
    return this.by(Array.from({ length: this.width / length }, (_, i) => row(i)));
  }

  /** A scalar times the identity tensor, by rows. */
  timesIdentity(dimension: number): Operator {
    return this.by(Array.from({ length: dimension ** 2 }, (_, k) => [k % (dimension + 1) === 0 ? 1 : 0]));
  }

  /** Its weighted mean over the points, repeated at each of `pointCount` points. */
  mean(weights: ArrayLike<number>, pointCount: number = this.pointCount): Operator {
    const { width } = this;
    const total = Array.from(weights).reduce((sum, weight) => sum + weight);
    const parts = this.parts.map(({ unknowns, values }) => {
      const means = new Float64Array(unknowns.length * pointCount * width);
      for (let i = 0; i < unknowns.length; i++) {
        for (let c = 0; c < width; c++) {
          let sum = 0;
          for (let k = 0; k < this.pointCount; k++)
            sum += weights[k] * values[(i * this.pointCount + k) * width + c];
          for (let k = 0; k < pointCount; k++) means[(i * pointCount + k) * width + c] = sum / total;
        }
      }
      return { unknowns, values: means };
    });
    return new Operator(width, pointCount, parts);
  }

  /** Its components at each point, in a state x. */
  evaluate(x: Float64Array): number[][] {
    const { width, pointCount } = this;
    const result = Array.from({ length: pointCount }, () => new Array<number>(width).fill(0));
    for (const { unknowns, values } of this.parts) {
      for (let i = 0, at = 0; i < unknowns.length; i++)
        for (let k = 0; k < pointCount; k++)
          for (let c = 0; c < width; c++) result[k][c] += x[unknowns[i]] * values[at++];
    }
    return result;
  }
}
