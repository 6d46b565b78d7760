import type { FieldSpace } from '../../fem/space';
import { largestSize } from '../../linear/vectors';
import type { Job } from '../job';
import { gather } from './combine';
import type { Flow, Reduction } from './reduction';
import { TOO_SOON } from './schedule';

const TIMES_PER_DECADE = 3;
/** The mesh resolves no time before the earliest, so an error then counts for this little. */
const UNRESOLVED = 0.03;
/** A slow ramp's small pressure is the sum of a long time's remainders, so an error at rest counts for this much. */
const AT_REST = 10;
/** Convergence is judged at about this many unknowns of each field. */
const WATCHED = 1500;
/** A movement or a volume of water under this share of what the pressure could cause is as good as none. */
const SLIGHT = 1e-4;

/** Pressures, movements and the water given up, at each of some times. */
type Sample = Float64Array[][];

/** Tells how much a group's response to a sudden unit load changes as its basis grows at one pole. */
export class Watch {
  /** Days after the load; Infinity is the drained state. */
  private readonly waits: { days: number; weight: number }[];
  /** For pressure and for displacement: the unknowns watched, and the reduction's vectors there. */
  private readonly fields: { rows: Int32Array; vectors: Float64Array[] }[];
  /** For unit pressure, the least size of each quantity that counts. */
  private readonly slight: number[];
  private readonly last: boolean;
  private previous: Sample | null = null;

  /** It looks as far as `reach` days and, at the `last` pole, at the drained state. `volume` is the ground's, m³. */
  constructor(
    { site, discretisation }: Job,
    private readonly flow: Flow,
    private readonly reduction: Reduction,
    { reach, last, volume }: { reach: number; last: boolean; volume: number },
  ) {
    const {
      fronts: { earliest },
      timeline,
      soils,
      terrain,
    } = site;
    const count = Math.ceil(TIMES_PER_DECADE * Math.log10(reach / earliest));
    this.waits = Array.from({ length: count + 1 }, (_, k) => ({
      days: earliest * (reach / earliest) ** (k / (count || 1)),
      weight: 1,
    }));
    if (timeline.pieces.some(({ from, to }) => to > from && to - from < earliest))
      this.waits.push({ days: TOO_SOON * earliest, weight: UNRESOLVED });
    if (last && reduction.comesToRest) this.waits.push({ days: Infinity, weight: AT_REST });
    this.last = last;

    const { pressure, displacement } = discretisation.space.fields;
    this.fields = [pressure, displacement].map((field) => ({ rows: someOf(field), vectors: [] }));
    const strain = SLIGHT * Math.min(...soils.map((soil) => soil.capacity));
    this.slight = [1, strain * Math.min(...terrain.extent), strain * volume];
  }

  /** Since the last call, as a share of the largest pressure, movement or volume of water. Infinity at first. */
  change(): number {
    const [now, before] = [this.sample(), this.previous];
    this.previous = now;
    if (!before) return Infinity;
    const sizes = this.slight.map((_, q) => Math.max(...now.map((values) => largestSize(values[q]))));
    const pressure = Math.max(sizes[0], largestSize(this.fields[0].vectors[0]));
    const changes = now.flatMap((values, t) =>
      values.map((series, q) => {
        const change = largestSize(series.map((value, i) => value - before[t][q][i]));
        return change && (this.waits[t].weight * change) / Math.max(sizes[q], this.slight[q] * pressure);
      }),
    );
    return Math.max(...changes);
  }

  private sample(): Sample {
    const { reduction, fields, flow } = this;
    reduction.findModes(this.last);
    for (const { rows, vectors } of fields)
      vectors.push(
        ...reduction.vectors
          .slice(vectors.length)
          .map((vector) => gather(flow.system.equations.show(vector), rows)),
      );
    const loaded = reduction.after(reduction.start(), 0, 1);
    return this.waits.map(({ days }) => {
      const moment = days < Infinity ? reduction.after(loaded, days, 1) : reduction.atRest();
      const water = new Float64Array(flow.rows.length);
      if (days < Infinity) reduction.addWater(water, moment);
      const moved = water.reduce((sum, part, i) => sum + (flow.held[i] ? part : 0), 0);
      return [
        ...fields.map(({ rows, vectors }) =>
          reduction.addState(new Float64Array(rows.length), moment, vectors),
        ),
        Float64Array.of(moved),
      ];
    });
  }
}

function someOf({ offset, size, components }: FieldSpace): Int32Array {
  // The stride is one more than a whole number of nodes, so that it visits every component.
  const stride = components * Math.floor(size / components / WATCHED) + 1;
  return Int32Array.from({ length: Math.ceil(size / stride) }, (_, k) => offset + k * stride);
}
