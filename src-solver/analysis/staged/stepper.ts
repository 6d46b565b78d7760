/**
 * Single steps of the ground, and the books kept over them. In the rows of flow a step is
 *
 *   (water squeezed out) + (water still owed) = β·(the last step's flow) + τ·(this step's rate of flow),
 *
 * which is the two-step backward difference formula, or backward Euler with β = 0. What Newton's method leaves
 * unbalanced is owed by the next step, so no water is lost.
 */
import { addScaled } from '../../linear/vectors';
import type { Body } from './body';
import type { Mode } from './layout';
import { pushesDiffer, type Loading } from './loading';
import type { Newton, Outcome } from './newton';

export interface Pace {
  mode: Mode;
  /** Days. */
  tau: number;
  days: number;
  beta: number;
}

export interface Books {
  owed: Float64Array;
  /** The last step's flow to each node, and what the boundaries took in it, m³. */
  lastFlow: Float64Array;
  lastSource: number;
  /** All the water that has left at each unknown, m³. */
  drained: Float64Array;
  volumeLost: number;
  waterOut: number;
  /** The sum of the undrained answers to every change of load so far. */
  undrained: Float64Array;
  /** The reactions after the last step, kN, and the movement in it. */
  reactions: Float64Array;
  lastChange: Float64Array;
}

export class Stepper {
  books: Books;
  /** That of the last accepted step. */
  loading!: Loading;
  mode: Mode = 'drained';
  steps = 0;
  /** The largest imbalance of a step that was accepted. */
  worstImbalance = 0;
  private last?: { pace: Pace; loading: Loading; x: Float64Array; outcome: Outcome };

  constructor(
    readonly body: Body,
    readonly newton: Newton,
  ) {
    this.books = this.emptyBooks();
  }

  emptyBooks(): Books {
    const vector = (): Float64Array => new Float64Array(this.body.x.length);
    return {
      owed: vector(),
      lastFlow: vector(),
      lastSource: 0,
      drained: vector(),
      volumeLost: 0,
      waterOut: 0,
      undrained: vector(),
      reactions: vector(),
      lastChange: vector(),
    };
  }

  /** Tries a step from the guess `x`, which becomes its end. */
  attempt(pace: Pace, loading: Loading, x: Float64Array): Outcome {
    const { layout } = this.body;
    layout.zones.forEach((zone, i) => zone.forEach((drains) => (drains.vacuum = loading.vacuum[i])));
    const external = loading.forces.slice();
    addScaled(external, pace.tau, loading.sources);
    if (pace.mode !== 'seepage') {
      addScaled(external, pace.beta, this.books.lastFlow);
      addScaled(external, -1, this.books.owed);
    }
    const outcome = this.newton.solve({ ...pace, external, prescribed: loading.prescribed }, x);
    this.last = { pace, loading, x, outcome };
    return outcome;
  }

  /** Takes the step last tried. */
  accept(): void {
    if (!this.last) return;
    const { body, books, newton } = this;
    const { pace, loading, x, outcome } = this.last;
    const firstPressure = body.discretisation.space.fields.pressure.offset;
    const held = body.layout.heldIn(pace.mode);
    books.lastSource *= pace.beta;
    for (let i = firstPressure; i < x.length; i++) {
      const out = held[i] ? newton.residual[i] : 0;
      books.owed[i] = newton.residual[i] - out;
      books.lastFlow[i] = pace.beta * books.lastFlow[i] + pace.tau * (loading.sources[i] - body.flow[i]);
      books.lastSource += pace.tau * loading.sources[i];
      // A drained stage does not say by which way the water goes.
      if (pace.mode !== 'drained') books.drained[i] += out;
      books.waterOut += out;
      books.volumeLost += body.internal[i];
    }
    books.waterOut += books.lastSource;
    books.reactions.set(newton.residual);
    for (let i = 0; i < x.length; i++) books.lastChange[i] = x[i] - body.x[i];

    if (pace.mode === 'undrained') {
      addScaled(books.undrained, 1, books.lastChange);
    } else if (pushesDiffer(loading, this.loading, firstPressure)) {
      const forces = loading.forces.map((force, i) => force - this.loading.forces[i]);
      const movements = loading.prescribed.map((value, i) =>
        i < firstPressure ? value - this.loading.prescribed[i] : 0,
      );
      const response = newton.respondUndrained(x, forces, movements);
      if (response) addScaled(books.undrained, 1, response);
    }
    body.accept(x);
    [this.loading, this.mode] = [loading, pace.mode];
    this.worstImbalance = Math.max(this.worstImbalance, outcome.imbalance);
    this.steps++;
  }

  /** Takes some steps, and then puts everything back as it was. */
  imagine<Result>(action: () => Result): Result {
    const { books, loading, mode, steps, worstImbalance } = this;
    this.books = structuredClone(books);
    try {
      return this.body.imagine(action);
    } finally {
      Object.assign(this, { books, loading, mode, steps, worstImbalance });
    }
  }
}
