/** Solves on finer meshes, with finer steps, until the error is within the accuracy or the budget is spent. */
import { adaptationOf, budgetOf } from '../../model/adaptation';
import { InputError } from '../../model/problems';
import { formatCount, formatNumber } from '../../model/wording';
import { errorInPercent, shortfall } from '../../results/error-bar';
import type { Pass, RunListener } from '../../results/types';
import { halve, meshToHalve, unknownsOn, type SiteMesh } from '../mesh-plan';
import { prepare, type Prepared, type Solution } from '../pass';
import type { Site } from '../site';
import { bandsOf, errorBarsOf } from './error-bars';
import { measureError, type Measure } from './measure';
import { byHalving, type Pair } from './pairs';
import { refineWhereWrong, suitsBisection } from './refine';
import { solveRound, withAccuracy, type Round } from './round';

/** A further round aims at this share of the accuracy, and to leave no less than this share of the error. */
const AIM = 0.7;
const LEAST_REMAINING = 0.15;
/** A round that leaves more than this share of the error has stalled. */
const STALLED = 0.85;
/** A round with fewer than this many times the unknowns of the last is not worth its time. */
const LEAST_GROWTH = 1.1;
/** The time of a round goes as its unknowns to this power. */
const COST_EXPONENT = 1.4;
const MOST_ROUNDS = 8;

interface Next {
  prepared: Prepared;
  pair: Pair;
}

export function solveToAccuracy(site: Site, first: Pair, listener: RunListener): Solution {
  return new Loop(site, listener).run(first);
}

class Loop {
  private readonly started = performance.now();
  private readonly passes: Pass[] = [];
  /** The accuracy that the steps, and a mesh graded afresh, are made for. */
  private target: number;
  private stalls = 0;

  constructor(
    private readonly site: Site,
    private readonly listener: RunListener,
  ) {
    this.target = site.model.accuracy;
  }

  run(first: Pair): Solution {
    const { site, listener } = this;
    let next: Next = { prepared: prepare(site, first.result), pair: first };
    for (let count = 1, before = Infinity; ; count++) {
      const round = solveRound(next.prepared, next.pair, listener);
      const { measure, result } = round;
      this.note(round);
      if (!measure || result.failure || measure.error <= site.model.accuracy) return this.conclude(round);
      if (count > 1 && !(measure.error < STALLED * before)) this.stalls++;
      const plan = this.obstacleTo(round, measure, count) ?? this.plan(round, measure);
      if (typeof plan === 'string') return this.conclude(round, plan);
      listener.log?.('That misses the accuracy, so the mesh is refined and the run begins again.');
      listener.restart?.();
      [next, before] = [plan, measure.error];
    }
  }

  private note({ check, result, measure, pair }: Round): void {
    if (!check || !pair.check) return;
    const error = measure && Number.isFinite(measure.error) ? measure.error : null;
    // A coarser check is out by the result's error and their difference together.
    const { weight, looseness } = pair.check;
    const ofCheck = error && (error * (weight + Math.sign(looseness - 1))) / weight;
    for (const [role, { summary, curve, shown }, estimatedError] of [
      ['check', check, ofCheck],
      ['result', result, error],
    ] as const) {
      const { cells, seconds } = summary.statistics;
      const { largestSettlement } = curve[curve.length - 1];
      this.passes.push({
        role,
        unknowns: summary.unknowns,
        cells,
        seconds,
        estimatedError,
        largestSettlement,
      });
      this.listener.pass?.(shown);
    }
    if (error !== null) this.listener.log?.(`The error is about ${errorInPercent(error)}.`);
  }

  /** Why no finer mesh would help, as the end of a warning. */
  private obstacleTo({ result, comparisons }: Round, { error }: Measure, count: number): string | null {
    const { model } = this.site;
    const inSpace = comparisons.filter(({ cause }) => cause === 'mesh');
    const ofMesh = model.time.steps ? measureError(result, inSpace) : null;
    if (ofMesh && ofMesh.error <= Math.max(model.accuracy / 2, error / 3))
      return 'The equal time steps are the cause: ask for more, or leave time.steps out.';
    if (model.mesh.grid || model.mesh.lines)
      return `The grid is never refined: make it finer, or leave mesh.${model.mesh.grid ? 'grid' : 'lines'} out.`;
    if (adaptationOf(model).adapt === 'none') return 'Leave mesh.adapt out to have the mesh refined.';
    if (this.stalls > 1 || count === MOST_ROUNDS)
      return 'Finer meshes no longer reduce it, as happens at the very edge of a load or a drained face, and in ground close to failure.';
    return null;
  }

  /** The next round, as large a stride as the budget allows; or else why there is none. */
  private plan(round: Round, measure: Measure): Next | string {
    const { model } = this.site;
    const budget = budgetOf(model);
    const { unknowns, statistics } = round.result.summary;
    const seconds = statistics.seconds + (round.check?.summary.statistics.seconds ?? 0);
    const left = Math.max(0, budget.seconds - (performance.now() - this.started) / 1000);
    const inTime = unknowns * (left / seconds) ** (1 / COST_EXPONENT);
    const most = Math.min(budget.unknowns, inTime);

    const wanted = Math.max((AIM * model.accuracy) / measure.error, LEAST_REMAINING);
    for (let remaining = wanted; remaining < STALLED; remaining = Math.sqrt(remaining)) {
      const next = most > LEAST_GROWTH * unknowns && this.tryStride(round, measure, remaining, most);
      if (!next) continue;
      this.target *= remaining;
      return next;
    }
    return inTime < budget.unknowns
      ? `A finer mesh would pass the budget of ${formatNumber(budget.seconds, 3)} s: raise budget.seconds.`
      : `A finer mesh would pass the budget of ${formatCount(budget.unknowns)} unknowns, or the memory: raise budget.unknowns.`;
  }

  /** Null if it would have more than `most` unknowns. */
  private tryStride(round: Round, measure: Measure, remaining: number, most: number): Next | null {
    const { model } = this.site;
    const budget = { ...budgetOf(model), unknowns: Math.floor(most) };
    const site = withAccuracy({ ...this.site, model: { ...model, budget } }, this.target * remaining);
    const { unknowns } = round.result.summary;
    if (adaptationOf(model).adapt === 'remesh') {
      const fits = unknowns / remaining <= most;
      return fits ? { prepared: prepare(site, round.pair.result), pair: round.pair } : null;
    }
    const coarse = this.finerThan(site, round, measure, remaining);
    if (!coarse || unknownsOn(model, coarse.mesh) * 2 ** coarse.mesh.dimension > most) return null;
    const pair = byHalving(model, coarse);
    try {
      const prepared = prepare(site, pair.result);
      return prepared.unknowns > unknowns && prepared.unknowns <= most ? { prepared, pair } : null;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  /** Where the estimator has been followed in vain, the whole mesh is graded afresh, or if imported, halved. */
  private finerThan(
    site: Site,
    { pair, check, result }: Round,
    { atProbes, error }: Measure,
    remaining: number,
  ): SiteMesh | null {
    if (
      !pair.check ||
      !check ||
      this.stalls > 0 ||
      error === Infinity ||
      !suitsBisection(site, result.summary.unknowns)
    )
      return site.model.mesh.imported && pair.check ? halve(pair.check.mesh) : meshToHalve(site, () => {});
    const probes = (pair.check.mesh.probes ?? site.probes).filter(
      ({ name }) => (atProbes.get(name) ?? 0) > remaining * error,
    );
    return refineWhereWrong(site, pair.check.mesh, { ...check.shown, probes }, remaining);
  }

  /** `obstacle` says why an error above the accuracy is left so. */
  private conclude({ result, comparisons, measure, excuse }: Round, obstacle?: string): Solution {
    const { accuracy } = this.site.model;
    // A later round is solved to a finer accuracy than the model's.
    const summary = { ...result.summary, accuracy, warnings: [...result.summary.warnings] };
    if (excuse) summary.warnings.push(`This result has no error bar: ${excuse}`);
    if (this.passes.length > 0) summary.convergence = this.passes;
    if (measure?.error === Infinity) {
      summary.warnings.push(
        'This result has no error bar: on the mesh that it was compared with, the ground failed sooner. It may be close to failure.',
      );
    } else if (measure) {
      summary.estimatedError = measure.error;
      summary.errors = errorBarsOf(result, comparisons, measure);
      this.listener.errors?.(bandsOf(result, comparisons, measure));
      if (measure.error > accuracy) {
        summary.warnings.push(
          `${shortfall(summary)} It is largest in ${measure.where}. ${obstacle ?? 'The ground was close to failure.'}`,
        );
      }
    }
    return { ...result, summary };
  }
}
