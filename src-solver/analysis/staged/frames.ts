/** The ground's present state, as the results and the estimators take it. */
import type { Model } from '../../model/schema';
import { SOIL_RECORD, type Frame, type FrameKind, type StagePosition } from '../../results/types';
import { ELASTIC, STATE_SIZE } from '../../soil/law';
import { factorsOf, type Snapshots } from '../estimation';
import type { Stepper } from './stepper';

export function frameOf({ body, mode }: Stepper, time: number, kind: FrameKind, stage: StagePosition): Frame {
  const { layout, points, discretisation } = body;
  const { displacement, excessPorePressure } = discretisation.arraysOf(body.x);
  const { width } = points;
  const size = 2 * width + SOIL_RECORD.length;
  const soil = new Float32Array(points.count * size);
  const condition = { yielding: ELASTIC, mobilised: 0, preconsolidation: 0 };
  for (let point = 0; point < points.count; point++) {
    const { state, law, material } =
      layout.regions[discretisation.ground.mesh.cellRegion[points.cellOf(point)]];
    if (state === 'absent') continue;
    const first = point * size;
    for (let c = 0; c < width; c++) {
      soil[first + c] = points.state[point * STATE_SIZE + c];
      soil[first + width + c] = points.strain[point * width + c];
    }
    law.describe(points.state, point * STATE_SIZE, condition);
    const rest = first + 2 * width;
    soil[rest] = condition.yielding;
    soil[rest + 1] = condition.mobilised;
    soil[rest + 2] = condition.preconsolidation;
    soil[rest + 3] = material.e0 ? material.e0 - (1 + material.e0) * points.volumetricStrain(point) : 0;
  }
  if (mode !== 'consolidation') body.findFlow(body.x);
  return {
    time,
    kind,
    staging: {
      stage,
      regions: layout.regions.map(({ state }) => state),
      waterLevel: layout.configuration.waterLevel,
    },
    arrays: {
      displacement: displacement.slice(),
      excessPorePressure: excessPorePressure.slice(),
      soil: points.forResults(soil, 2 * width),
      flux: Float32Array.from(body.flux),
    },
  };
}

export function instantOf(
  model: Model,
  { body, loading }: Stepper,
  frame: Frame,
): Parameters<Snapshots['add']>[0] {
  const { conditions, cellDrains, drains } = body.layout;
  const { offset } = body.discretisation.space.fields.pressure;
  const vertices = drains
    .flatMap((works) =>
      works ? [...works.underVacuum, ...works.pipes.flatMap(({ from, to }) => [from, to])] : [],
    )
    .map((unknown) => unknown - offset);
  const factors = factorsOf(model, conditions.actions, loading.factors);
  return { frame, x: body.x.slice(), factors, drains: { cells: cellDrains, vertices } };
}
