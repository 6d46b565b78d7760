/** Zhao's semi-analytical method: pore pressure vertical by vertical, and movement from the layered elastic solution. */
import { Memo } from './arrays';
import { curvesOf, type ColumnCurves } from './curves';
import { ElasticSite } from './elastic-site';
import { fieldsOf } from './fields';
import { creepRates } from './influence';
import type { Curves, GridValues, PointHistory, Preload, Truncation } from './preload';

const KEPT_SITES = 4;
const KEPT_COLUMNS = 4;
/** The truncation error is judged against sums that are this much finer. */
const FINER = 1.5;

/** Every grid's steps are divided by this. It is 1 for a tolerance of 0.002, and the error falls as its square. */
function finenessOf({ tolerance }: Preload): number {
  return Math.min(2.5, Math.max(0.7, Math.sqrt(0.002 / tolerance)));
}

/** The largest difference as a share of the largest value, or of `least` if that is more. */
function gap(coarse: number[], fine: number[], least: number): number {
  const largest = fine.reduce((most, value) => Math.max(most, Math.abs(value)), least);
  return fine.reduce((most, value, i) => Math.max(most, Math.abs(value - coarse[i])), 0) / largest;
}

/**
 * It remembers its elastic work. A call is quick if it changes nothing but the drains' size, spacing, depth or vacuum,
 * permeability, or the size or history of a load. Points are from the model's corner, with the height last.
 */
export class PreloadSolver {
  private readonly sites = new Memo<{ site: ElasticSite; columns: Memo<ColumnCurves> }>(KEPT_SITES);

  curves(preload: Preload, points: number[][], times: number[]): Curves {
    return this.curvesAt(finenessOf(preload), preload, points, times);
  }

  /** For each time. `axes` are the grid's coordinates along each axis in plan, and then its heights. */
  fields(preload: Preload, axes: number[][], times: number[]): GridValues[] {
    return fieldsOf(preload, this.siteOf(preload, finenessOf(preload)).site, axes, times);
  }

  /** The error of `curves` at these points, or at the one that settles most if there are none. */
  truncation(preload: Preload, points: number[][], times: number[]): Truncation {
    const fineness = finenessOf(preload);
    const watched = points.length > 0 ? points : [this.curves(preload, [], times).at];
    const [coarse, fine] = [fineness, FINER * fineness].map((each) =>
      this.curvesAt(each, preload, watched, times),
    );
    const error = (names: (keyof PointHistory)[], least: number): number => {
      const [a, b] = [coarse, fine].map((curves) =>
        curves.points.flatMap((point) => names.flatMap((name) => point[name])),
      );
      // The finer sums have an error of their own.
      return gap(a, b, Math.max(least, 1e-12)) / (1 - FINER ** -2);
    };
    // Points that see next to nothing would compare only rounding.
    const pressures = [...preload.surcharges, ...(preload.held ?? [])].map(({ pressure }) =>
      Math.abs(pressure),
    );
    return {
      displacement: error(['settlement', 'ux', 'uy'], 0.01 * Math.abs(fine.finalSettlement)),
      excessPorePressure: error(
        ['excessPorePressure'],
        0.01 * Math.max(preload.treatment?.drain.vacuum ?? 0, ...pressures),
      ),
    };
  }

  private curvesAt(fineness: number, preload: Preload, points: number[][], times: number[]): Curves {
    const { site, columns } = this.siteOf(preload, fineness);
    return curvesOf(preload, site, columns, points, times);
  }

  private siteOf(preload: Preload, fineness: number): { site: ElasticSite; columns: Memo<ColumnCurves> } {
    const { plan, layers, base, surcharges, treatment } = preload;
    const rates = creepRates(layers);
    const ground = layers.map(({ thickness, soil, creepRatio, creepRate, henkel }) => [
      [thickness, soil.shearModulus, soil.nu, soil.drainage, henkel],
      [creepRatio, rates.indexOf(creepRate)],
    ]);
    const key = [plan, ground, base, surcharges.map(({ outlines }) => outlines), treatment?.spans, fineness];
    return this.sites.get(key, () => ({
      site: new ElasticSite(preload, fineness),
      columns: new Memo(KEPT_COLUMNS),
    }));
  }
}
