import { configurationsOf } from '../../model/stages';
import type { Discretisation } from '../discretise';
import { Gauges } from '../gauges';
import type { Job } from '../job';
import { Body } from './body';
import { Layout } from './layout';
import { Newton } from './newton';
import { Stepper } from './stepper';
import { TangentSolver } from './tangent-solver';

/** All of a staged run that belongs to one mesh. It is made with the layout that comes before the first stage. */
export class Rig {
  readonly discretisation: Discretisation;
  readonly body: Body;
  readonly solver: TangentSolver;
  readonly stepper: Stepper;
  readonly gauges: Gauges;
  /** The forces that hold the ground at rest besides its weight, kN. */
  resting: Float64Array = new Float64Array();
  /** The effective stress at rest at each point of the soil, kPa. */
  initialStress: Float64Array = new Float64Array();

  constructor({ site, discretisation, solver }: Job) {
    const { model, terrain, spots } = site;
    const configurations = configurationsOf(model);
    const lasting = model.regions.map((_, region) => configurations.every(({ present }) => present[region]));
    this.discretisation = discretisation;
    this.body = new Body(discretisation, new Layout(site, discretisation, configurations[0], 0));
    this.solver = new TangentSolver(this.body, solver);
    this.stepper = new Stepper(this.body, new Newton(this.body, this.solver, model.accuracy, terrain.extent));
    this.gauges = new Gauges(discretisation, spots, lasting);
  }

  /** The present effective stress at each point of the soil, kPa. */
  stresses(): Float64Array {
    const { points } = this.body;
    const stresses = new Float64Array(points.count * points.width);
    for (let point = 0; point < points.count; point++)
      stresses.set(points.stress(point), point * points.width);
    return stresses;
  }
}
