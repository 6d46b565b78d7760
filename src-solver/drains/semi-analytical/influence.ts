/** What a load on the surface, and pore pressure in the slices, do at a depth: their factors on each term. */
import { addTo, Memo, sumOf } from './arrays';
import { LayeredGround, type Stratum, type Wave } from './layered-ground';
import type { Layer, Preload } from './preload';
import { countAbove, decayMoments, gaussDepths, GAUSS_WEIGHTS, sliceAt, splitAt, type Slice } from './slices';
import type { Order, Terms } from './terms';

/** Movement at one depth. Each pair is downward and then across, by term. */
export interface Influence {
  /** With a border at that depth. */
  slices: Slice[];
  /** Under 1 kPa: drained, drained after all creep, and undrained as each group of layers in turn has crept. */
  load: Float64Array[][];
  /** Under 1 kPa of pore pressure at each Gauss point, and then what all creep adds to that. */
  pressure: Float64Array[][];
}

/** Undrained stresses under 1 kPa, by Gauss point and then by term. */
export type Stresses = Record<'mean' | 'stretch' | 'shear', Float64Array[]>;

const KEPT_DEPTHS = 200;

/** The distinct rates of creep, fastest first, 1/day. */
export function creepRates(layers: Layer[]): number[] {
  const rates = layers.filter(({ creepRatio }) => creepRatio > 0).map(({ creepRate }) => creepRate);
  return [...new Set(rates)].filter((rate) => rate > 0).sort((a, b) => b - a);
}

export function consolidates({ soil }: Layer): boolean {
  return soil.drainage === 'consolidating';
}

/** With the creep that is at least as fast as `rate` complete. */
function strataOf(layers: Layer[], undrained: boolean, rate: number): Stratum[] {
  return layers.map((layer) => ({
    thickness: layer.thickness,
    shearModulus: layer.soil.shearModulus / (layer.creepRate >= rate ? 1 + layer.creepRatio : 1),
    nu: undrained && consolidates(layer) ? 0.5 : layer.soil.nu,
  }));
}

/** Strain per kPa with no lateral strain. */
function compressibility({ shearModulus, nu }: Stratum): number {
  return (1 - 2 * nu) / (2 * shearModulus * (1 - nu));
}

function transpose(rows: Float64Array[]): Float64Array[] {
  return Array.from(rows[0], (_, k) => Float64Array.from(rows, (row) => row[k]));
}

export class Influences {
  /** In the order of `Influence.load`, with the response to a load at each wavenumber but zero. */
  private readonly states: { strata: Stratum[]; waves: Wave[] }[];
  private readonly tops: number[];
  private readonly known = new Memo<Influence>(KEPT_DEPTHS);

  constructor(
    private readonly layers: Layer[],
    private readonly base: Preload['base'],
    private readonly slices: Slice[],
    private readonly terms: Terms,
  ) {
    const rates = [Infinity, ...creepRates(layers)];
    this.tops = layers.map((_, i) => sumOf(layers.slice(0, i), ({ thickness }) => thickness));
    this.states = [
      strataOf(layers, false, Infinity),
      strataOf(layers, false, rates[rates.length - 1]),
      ...rates.map((rate) => strataOf(layers, true, rate)),
    ].map((strata) => ({
      strata,
      waves: terms.wavenumbers.slice(1).map((wave) => new LayeredGround(strata, base, wave).under(0, 'down')),
    }));
  }

  at(depth: number): Influence {
    return this.known.get(depth, () => {
      const slices = splitAt(this.slices, depth);
      const [instant, crept] = [0, 1].map((state) =>
        this.ofPressure(this.states[state].strata, slices, depth),
      );
      const pressure = instant.map((samples, direction) =>
        this.terms.fit(
          direction as Order,
          samples.map((now, wave) => {
            const both = new Float64Array(2 * now.length);
            both.set(now);
            both.set(addTo(crept[direction][wave], -1, now), now.length);
            return both;
          }),
        ),
      );
      return { slices, load: this.ofLoad(slices, depth), pressure };
    });
  }

  /** Zero in soil that has no pore pressure. `stretch` is 2G times the level strain along the wave. */
  stresses(): Stresses {
    const { strata, waves } = this.states[2];
    const places = this.slices.flatMap((slice) =>
      gaussDepths(slice).map((depth) => ({ layer: slice.layer, depth })),
    );
    const wet = Float64Array.from(places, ({ layer }) => Number(consolidates(this.layers[layer])));
    const values = waves.map((wave) =>
      places.map(({ layer, depth }) => wave.at(layer, depth - this.tops[layer])),
    );
    const fitted = (order: Order, of: (wave: number, k: number) => number): Float64Array[] =>
      transpose(
        this.terms.fit(order, [
          wet.map((is) => (order === 0 ? is : 0)),
          ...waves.map((_, wave) => wet.map((is, k) => is * of(wave, k))),
        ]),
      );
    return {
      mean: fitted(0, (wave, k) => values[wave][k].meanStress),
      shear: fitted(1, (wave, k) => values[wave][k].shear),
      stretch: fitted(
        2,
        (wave, k) =>
          2 *
          strata[places[k].layer].shearModulus *
          this.terms.wavenumbers[wave + 1] *
          values[wave][k].across,
      ),
    };
  }

  private ofLoad(slices: Slice[], depth: number): Float64Array[][] {
    const { states, terms, tops } = this;
    const { layer } = slices[sliceAt(slices, depth)];
    const below = slices.slice(countAbove(slices, depth));
    const level = Float64Array.from(states, ({ strata }) =>
      sumOf(below, (slice) => (slice.bottom - slice.top) * compressibility(strata[slice.layer])),
    );
    const values = states[0].waves.map((_, wave) =>
      states.map(({ waves }) => waves[wave].at(layer, depth - tops[layer])),
    );
    const down = transpose(
      terms.fit(0, [level, ...values.map((row) => Float64Array.from(row, (value) => value.down))]),
    );
    const across = transpose(
      terms.fit(1, [
        level.map(() => 0),
        ...values.map((row) => Float64Array.from(row, (value) => value.across)),
      ]),
    );
    return states.map((_, state) => [down[state], across[state]]);
  }

  /**
   * By reciprocity, the movement that pore pressure causes is its work on the swelling under a unit force there.
   * The result is by direction and wavenumber.
   */
  private ofPressure(strata: Stratum[], slices: Slice[], depth: number): Float64Array[][] {
    const above = countAbove(slices, depth);
    const parts: Slice[] = [];
    const partOf = slices.map((slice, i) => {
      if (i === above || slice.layer !== slices[i - 1]?.layer) parts.push({ ...slice });
      parts[parts.length - 1].bottom = slice.bottom;
      return parts.length - 1;
    });
    const divided = parts.map(({ layer, top, bottom }) => ({ ...strata[layer], thickness: bottom - top }));
    const face = partOf[above] ?? parts.length;
    const [down, across] = [0, 1].map(() =>
      this.terms.wavenumbers.map(() => new Float64Array(3 * slices.length)),
    );
    slices.slice(above).forEach(({ layer, top, bottom }, i) =>
      down[0].set(
        GAUSS_WEIGHTS.map((weight) => -weight * (bottom - top) * compressibility(strata[layer])),
        3 * (above + i),
      ),
    );
    this.terms.wavenumbers.forEach((wavenumber, index) => {
      if (index === 0) return;
      const ground = new LayeredGround(divided, this.base, wavenumber);
      const waves = [ground.under(face, 'down'), ground.under(face, 'across')];
      const rows = [down[index], across[index]];
      slices.forEach(({ top, bottom }, i) => {
        const part = partOf[i];
        const moments = decayMoments(wavenumber * (bottom - top));
        const fromTop = (bottom - top) * Math.exp(-wavenumber * (top - parts[part].top));
        const fromBottom = (bottom - top) * Math.exp(-wavenumber * (parts[part].bottom - bottom));
        for (let direction = 0; direction < 2; direction++) {
          const upper = waves[direction].swelling(part, 0) * fromTop;
          const lower = waves[direction].swelling(part, 1) * fromBottom;
          for (let k = 0; k < 3; k++)
            rows[direction][3 * i + k] = upper * moments[k] + lower * moments[2 - k];
        }
      });
    });
    return [down, across];
  }
}
