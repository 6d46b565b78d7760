/** The stresses that the ground starts from, and those of a region that is placed or changes its soil. */
import { CellValues } from '../../fem/cell-values';
import { addSparse, integrateOverSides } from '../../fem/vectors';
import {
  initialStresses,
  preconsolidationOf,
  strengthLevel,
  usesGravityLoading,
} from '../../model/initial-stress';
import { AnalysisError } from '../../model/problems';
import { formatPoint } from '../../model/wording';
import { ELASTIC, STATE_SIZE } from '../../soil/law';
import type { Site } from '../site';
import type { Body } from './body';
import { fastestShear } from './breakdown';
import { crossInstantly } from './instant';
import type { Layout } from './layout';
import type { Loading } from './loading';
import type { Rig } from './rig';
import { weightOf } from './weight';

/**
 * Sets the K0 stresses and, where the ground is not level, lets them find equilibrium under gravity. What then holds
 * the ground at rest besides its weight is its supports' reactions and any surcharge.
 */
export function settleInitialState(site: Site, rig: Rig): void {
  const { stepper } = rig;
  const { body } = stepper;
  const { model, terrain } = site;
  const { layout, points, discretisation } = body;
  const stressAt = initialStresses(model, terrain);
  const everywhere = layout.regions.map(({ state }) => state !== 'absent');
  const up = discretisation.ground.mesh.dimension - 1;
  // Until the stresses are found, Cam-Clay must not harden: the ground got there long ago.
  startPoints(site, body, everywhere, (stress, region, position) => {
    const { vertical, horizontal } = stressAt(position, region);
    stress.fill(0).fill(horizontal, 0, 3)[up] = vertical;
    return Infinity;
  });

  const weight = weightOf(discretisation, layout);
  const resting = restingForces(body);
  if (usesGravityLoading(model, terrain)) {
    const still = (forces: Float64Array): Loading => ({
      forces,
      sources: body.x.map(() => 0),
      prescribed: body.x.map(() => 0),
      vacuum: layout.drains.map(() => 0),
      loads: [],
      factors: [],
    });
    const gravity = weight.slice();
    addSurcharge(body, model.initial?.surcharge ?? 0, gravity);
    stepper.loading = still(resting);
    stepper.newton.restingForces = resting;
    if (crossInstantly(stepper, 'drained', still(gravity), { largest: 0.25 }) < 1) {
      throw new AnalysisError(
        `The ground does not stand under its own weight: it fails near ${formatPoint(fastestShear(stepper))} before the first stage. Check the strengths, the slopes and the water level.`,
      );
    }
  }

  body.x.fill(0);
  points.strain.fill(0);
  startPoints(site, body, everywhere, (stress, region) =>
    preconsolidationOf(layout.regions[region].material, stress[up]),
  );
  stepper.newton.restingForces = restingForces(body);
  [stepper.books, stepper.steps] = [stepper.emptyBooks(), 0];
  rig.resting = stepper.newton.restingForces.map((force, i) => force - weight[i]);
  rig.initialStress = rig.stresses();
}

/** The internal forces where the ground stands, once any stress beyond the strength is let go. */
function restingForces(body: Body): Float64Array {
  body.attempt(body.x, 0, false);
  body.accept(body.x);
  return body.internal.slice();
}

/** Fill starts with no stress. A region that changes its soil keeps its stress, and any preconsolidation. */
export function startChangedRegions(site: Site, body: Body, before: Layout): void {
  const { layout, points } = body;
  const up = body.discretisation.ground.mesh.dimension - 1;
  const isNew = (region: number): boolean => before.regions[region].state === 'absent';
  const changed = layout.regions.map(
    ({ state, material }, i) => state !== 'absent' && (isNew(i) || material !== before.regions[i].material),
  );
  const condition = { yielding: ELASTIC, mobilised: 0, preconsolidation: 0 };
  startPoints(site, body, changed, (stress, region, _, point) => {
    const { material } = layout.regions[region];
    if (isNew(region)) {
      points.strain.fill(0, point * points.width, (point + 1) * points.width);
      return preconsolidationOf(material, stress.fill(0)[up]);
    }
    before.regions[region].law.describe(points.state, point * STATE_SIZE, condition);
    return condition.preconsolidation || preconsolidationOf(material, stress[up]);
  });
}

/** `prepare` gets each point's present stress, which it may change, and gives its preconsolidation. */
function startPoints(
  { model, terrain }: Site,
  { layout, points, discretisation: { ground } }: Body,
  chosen: boolean[],
  prepare: (stress: Float64Array, region: number, position: number[], point: number) => number,
): void {
  const here = new CellValues(ground, points.rule);
  const up = ground.mesh.dimension - 1;
  const levels = layout.configuration.materials.map(
    (name) => strengthLevel(model, name) - terrain.origin[up],
  );
  const stress = new Float64Array(points.width);
  ground.mesh.cellRegion.forEach((region, cell) => {
    if (!chosen[region] || cell % points.span) return;
    here.moveToCell(cell);
    for (let k = 0; k < points.perCell; k++) {
      here.moveToPoint(k);
      const point = points.firstOf(cell) + k;
      const position = [...here.position];
      stress.set(points.stress(point));
      const preconsolidation = prepare(stress, region, position, point);
      layout.regions[region].law.start(points.state, point * STATE_SIZE, {
        stress,
        preconsolidation,
        depth: levels[region] - position[up],
      });
    }
  });
  points.forgetTrial();
}

/** A surcharge is a weight on the plan area of every open face that looks upward. */
function addSurcharge(
  { discretisation: { ground, space }, layout }: Body,
  surcharge: number,
  forces: Float64Array,
): void {
  const { cellRegion, facetSegment, dimension } = ground.mesh;
  const open = [...facetSegment.keys()]
    .map((facet) =>
      space.topology
        .sidesOfFacet(facet)
        .filter(({ cell }) => layout.regions[cellRegion[cell]].state !== 'absent'),
    )
    .filter((sides) => sides.length === 1)
    .flat();
  const up = dimension - 1;
  const { index, value } = integrateOverSides(ground, space.fields.displacement, open, (axis, normal) =>
    axis === up ? -Math.max(0, normal[up]) : 0,
  );
  addSparse(forces, surcharge, { index: index.map((unknown) => layout.conditions.masterOf[unknown]), value });
}
