import type { Discretisation } from '../discretise';
import type { Gauges } from '../gauges';
import type { Layout, Mode } from '../staged/layout';
import type { Loading } from '../staged/loading';
import type { Rig } from '../staged/rig';
import type { Books } from '../staged/stepper';

/** The unknowns, and the effective stress at each point of the soil, as the stage under way began. */
export interface Outset {
  x: Float64Array;
  stress: Float64Array;
}

/** The ground at one moment: all that goes to another mesh. It holds on to no matrix or factor. */
export interface Saved {
  discretisation: Discretisation;
  gauges: Gauges;
  layout: Layout;
  x: Float64Array;
  state: Float64Array;
  strain: Float64Array;
  initialStress: Float64Array;
  outset: Outset;
  books: Books;
  loading: Loading;
  mode: Mode;
  steps: number;
  iterations: number;
  worstImbalance: number;
  scales: [force: number, pressure: number];
}

export function save({ discretisation, gauges, body, stepper, initialStress }: Rig, outset: Outset): Saved {
  const { loading, mode, steps, worstImbalance, newton } = stepper;
  return {
    discretisation,
    gauges,
    layout: body.layout,
    x: body.x.slice(),
    state: body.points.state.slice(),
    strain: body.points.strain.slice(),
    initialStress,
    outset,
    books: structuredClone(stepper.books),
    loading,
    mode,
    steps,
    iterations: newton.iterations,
    worstImbalance,
    scales: newton.scales,
  };
}
