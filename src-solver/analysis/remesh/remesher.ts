/** Judges the mesh after each block of steps, and moves the works to a better one when it must. */
import type { Snapshot } from '../../estimators/estimator';
import { cellCount } from '../../mesh/mesh';
import { budgetOf } from '../../model/adaptation';
import { AnalysisError } from '../../model/problems';
import { formatCount, formatNumber } from '../../model/wording';
import type { Remeshing, ResultHead } from '../../results/types';
import { discretise, type Discretisation } from '../discretise';
import { settingOf } from '../estimation';
import type { Job } from '../job';
import type { SiteMesh } from '../mesh-plan';
import type { Bookmark } from '../staged/journal';
import type { Loading } from '../staged/loading';
import type { Seen } from '../staged/outlook';
import { Rig } from '../staged/rig';
import type { Overseer, Position, Works } from '../staged/works';
import type { Findings } from '../summary';
import { appraiserFor, type Appraisal } from './appraisal';
import { Bridge } from './bridge';
import { carryOver, internalForces, restoreEquilibrium } from './carry';
import type { HeldListener } from './held-listener';
import { carryInstant, carrySeen } from './memories';
import { cellSizes, SizeField } from './meshes';
import { save, type Outset, type Saved } from './saved';

/** Nothing had yet happened to the ground where the mesh fell short, so the run begins again on a better one. */
export class FalseStart extends Error {
  constructor(readonly discretisation: Discretisation) {
    super('The run must begin again on a finer mesh.');
  }
}

/** A mesh that has given results. */
interface Used {
  mesh: Remeshing;
  head: ResultHead;
}

/** The start of a block. */
interface Checkpoint {
  position: Position;
  ground: Saved;
  bookmark: Bookmark;
  seen: Seen;
  heard: number;
  used: Used[];
}

/** Steps in a block: of an instant change, and of consolidation. A block also ends at each output. */
const BLOCK = { instant: 3, consolidation: 6 };
/** A new mesh aims at this share of the tolerance, which leaves the error room to grow. */
const AIM = 0.5;
/** A mesh is dropped for one with this share of its cells, if that saves so many. */
const WASTEFUL = { share: 0.5, cells: 150 };
/** The most that one remeshing shrinks a cell, and enlarges it: going back over a block, and going on. */
const CHANGE = { shrinks: 6, back: 1.5, on: 3 };
/** A block is done again at most so many times, and only while that cuts its error to this share. */
const REDOING = { most: 4, gain: 0.9 };
/** A finer mesh is weaker, so it may have to go back this many blocks to find equilibrium. */
const CHECKPOINTS = 3;

export class Remesher implements Overseer {
  /** The rig in use, and the factorisations of those that have been put away. */
  rig: Rig;
  factorisations = 0;
  private used: Used[] = [];
  private checkpoints: Checkpoint[] = [];
  private outset?: Outset & { stage: number };
  private appraiser?: (snapshot: Snapshot) => Appraisal;
  private readonly largest = { displacement: 0, pressure: 0 };
  /** The excess that is put up with, since no better mesh could be had. */
  private allowed = 1;
  /** The excess each time that the present block was found wanting. */
  private tries: number[] = [];
  /** Whether the budget made the last finer mesh coarser than was wanted. */
  private isCut = false;
  private hasMoved = false;

  constructor(
    private readonly job: Job,
    private readonly held: HeldListener,
  ) {
    this.rig = new Rig(job);
  }

  /** One mesh for each head that has been announced. */
  report(): NonNullable<Findings['remeshed']> {
    const { discretisation } = this.rig;
    // Ground on which nothing acts takes no step, and has no error.
    const still = {
      time: 0,
      stage: { index: 0, share: 0 },
      ...sizeOf(discretisation),
      displacementError: 0,
      pressureError: 0,
    };
    const used = this.used.length > 0 ? this.used : [{ mesh: still, head: discretisation.head }];
    return { meshes: used.map(({ mesh }) => mesh), head: used[used.length - 1].head };
  }

  startAgain(discretisation: Discretisation): void {
    this.replaceRig(new Rig({ ...this.job, discretisation }));
    this.held.forget(0);
    [this.used, this.checkpoints, this.outset] = [[], [], undefined];
  }

  begin(works: Works): void {
    if (this.outset?.stage !== works.index)
      this.outset = { stage: works.index, x: this.rig.body.x.slice(), stress: this.rig.stresses() };
    this.checkpoints = [];
    this.addCheckpoint(works);
  }

  approves(works: Works): boolean {
    const isInstant = this.rig.stepper.mode !== 'consolidation';
    const isDue =
      this.stepsInBlock >= BLOCK[isInstant ? 'instant' : 'consolidation'] ||
      (!isInstant && this.job.site.model.time.outputs.includes(works.time));
    this.hasMoved = isDue && works.part < 1 && this.review(works, false);
    return !this.hasMoved;
  }

  moves(works: Works): boolean {
    const { hasMoved } = this;
    this.hasMoved = false;
    return hasMoved || (this.stepsInBlock > 0 && this.review(works, true));
  }

  private get stepsInBlock(): number {
    return this.rig.stepper.steps - this.checkpoints[this.checkpoints.length - 1].ground.steps;
  }

  /** True if it has moved the works. */
  private review(works: Works, isLast: boolean): boolean {
    const { site } = this.job;
    const { discretisation } = this.rig;
    const snapshot = works.journal.snapshots.last!;
    this.appraiser ??= appraiserFor(settingOf({ site, discretisation }), this.largest);
    const appraisal = this.appraiser(snapshot);
    const { excess } = appraisal;
    if (!Number.isFinite(excess)) {
      throw new AnalysisError(
        `The mesh's error on day ${formatNumber(works.time, 4)} could not be estimated. Leave mesh.adapt out.`,
      );
    }
    const present = cellSizes(discretisation.ground.mesh);
    const fieldFor = (growth: number): SizeField => {
      const sizes = appraisal
        .sizes(AIM * this.allowed)
        .map((size, cell) =>
          Math.max(
            present[cell] / CHANGE.shrinks,
            size < growth * present[cell] ? size : growth * present[cell],
          ),
        );
      return new SizeField(site, discretisation.space.topology, sizes);
    };

    if (excess > this.allowed) {
      const shortfall = this.redo(works, excess, fieldFor(CHANGE.back), snapshot);
      if (!shortfall) return true;
      this.job.warn(`Remeshing did not reach the accuracy asked for, because ${shortfall}.`);
      this.allowed = 1.5 * excess;
    }
    this.allowed = Math.max(1, Math.min(this.allowed, 1.5 * excess));
    this.tries = [];
    this.noteUse(works, appraisal);
    const checkpoint = this.addCheckpoint(works);
    if (isLast) return false;
    const field = fieldFor(CHANGE.on);
    const worthwhile = Math.min(WASTEFUL.share * present.length, present.length - WASTEFUL.cells);
    if (field.cellCount() > worthwhile) return false;
    const { mesh } = field.triangulate();
    if (!mesh || cellCount(mesh.mesh) > 1.3 * worthwhile) return false;
    return this.move(works, checkpoint, this.discretiseAt(mesh, snapshot.age));
  }

  /** Goes back to do the block again on a better mesh, or else says why not. */
  private redo(works: Works, excess: number, field: SizeField, { age }: Snapshot): string | null {
    const { tries, checkpoints } = this;
    const { unknowns } = budgetOf(this.job.site.model);
    const overBudget = `it needs more than the budget of ${formatCount(unknowns)} unknowns`;
    const isStuck = tries.length >= REDOING.most || excess > REDOING.gain * (tries.at(-2) ?? Infinity);
    if (isStuck && !this.isCut) return 'finer meshes did not lessen the error enough';
    if (isStuck || (this.isCut && tries.length > 0)) return overBudget;
    const { mesh, isCut } = field.triangulate();
    this.isCut = isCut;
    if (!mesh) return overBudget;
    tries.push(excess);
    for (const checkpoint of checkpoints.toReversed()) {
      const discretisation = this.discretiseAt(mesh, age - (works.time - checkpoint.position.time));
      if (checkpoint.ground.steps === 0) throw new FalseStart(discretisation);
      if (this.move(works, checkpoint, discretisation)) return null;
    }
    return 'the ground found no equilibrium on a finer mesh. It may be nearer to failure than these results show';
  }

  /** Cells are too thick for a front, and have their capacity lumped, by its `age` when the mesh comes into use, days. */
  private discretiseAt(mesh: SiteMesh, age: number): Discretisation {
    const { site } = this.job;
    return discretise(
      { ...site, fronts: { ...site.fronts, earliest: Math.max(age, site.fronts.earliest) } },
      mesh,
    );
  }

  /** False, with nothing changed, if the ground finds no equilibrium on the new mesh. */
  private move(works: Works, checkpoint: Checkpoint, discretisation: Discretisation): boolean {
    const { position, ground, bookmark, seen } = checkpoint;
    const rig = new Rig({ ...this.job, discretisation });
    const bridge = new Bridge(ground, discretisation);
    carryOver(this.job.site, ground, bridge, rig);
    const outset = { x: bridge.vector(ground.outset.x), stress: bridge.records(ground.outset.stress) };
    const settles = (loading: Loading): boolean => restoreEquilibrium(ground, bridge, rig, loading);
    if (!works.resume(rig, position, internalForces(rig, outset), settles)) {
      this.putAway(rig);
      return false;
    }
    const since = bookmark.snapshot?.since;
    works.journal.resume(rig, bookmark, since ? carryInstant(since, bridge, rig) : null);
    works.outlook.resume(rig, carrySeen(seen, ground, bridge, rig));
    this.replaceRig(rig);
    this.held.forget(checkpoint.heard);
    this.checkpoints.length = this.checkpoints.indexOf(checkpoint) + 1;
    [this.used, this.outset] = [checkpoint.used, { ...outset, stage: works.index }];
    this.held.listener.log?.(
      `Remeshed on day ${formatNumber(works.time, 4)}: ${formatCount(discretisation.space.size)} unknowns.`,
    );
    return true;
  }

  private addCheckpoint(works: Works): Checkpoint {
    const checkpoint = {
      position: works.position,
      ground: save(this.rig, this.outset!),
      bookmark: works.journal.save(),
      seen: works.outlook.save(),
      heard: this.held.count,
      used: this.used,
    };
    this.checkpoints = [...this.checkpoints, checkpoint].slice(-CHECKPOINTS);
    const [{ ground, heard }] = this.checkpoints;
    if (ground.steps > 0) this.held.release(heard);
    return checkpoint;
  }

  private noteUse({ index }: Works, { displacementError, pressureError }: Appraisal): void {
    const { discretisation } = this.rig;
    const { head } = discretisation;
    const { time, share } = this.checkpoints[this.checkpoints.length - 1].position;
    const known = this.used.find((used) => used.head === head)?.mesh;
    const mesh = known ?? { time, stage: { index, share }, ...sizeOf(discretisation) };
    this.used = [
      ...this.used.filter((used) => used.head !== head),
      { mesh: { ...mesh, displacementError, pressureError }, head },
    ];
  }

  private replaceRig(rig: Rig): void {
    this.putAway(this.rig);
    [this.rig, this.appraiser] = [rig, undefined];
  }

  private putAway({ solver }: Rig): void {
    this.factorisations += solver.factorisations;
    solver.dispose();
  }
}

function sizeOf({ space, ground }: Discretisation): Pick<Remeshing, 'unknowns' | 'cells'> {
  return { unknowns: space.size, cells: cellCount(ground.mesh) };
}
