import type { Axis, Curve, Figure, Point } from './plot';
import { stagedLoad } from './load-curve';
import { fieldAxis, type ChartRequest } from './request';
import type { RunSource } from './run-source';
import { probesOf } from './time-figures';

/** Something that drives the ground, with a value for each point of the run's curve. */
export interface Action {
  name: string;
  axis: Axis;
  values: (number | null)[];
}

type Directions = Record<
  string,
  { axis: 'x' | 'y' | 'z'; name: string; along: string; against: string } | undefined
>;

const UPWARD = { name: 'vertical', along: 'Upward force', against: 'Downward force' };
const IN_SECTION: Directions = {
  forceX: { axis: 'x', name: 'horizontal', along: 'Force to the right', against: 'Force to the left' },
  forceY: { axis: 'y', ...UPWARD },
};
const IN_3D: Directions = {
  forceX: { axis: 'x', name: 'along x', along: 'Force to the right', against: 'Force to the left' },
  forceY: { axis: 'y', name: 'along y', along: 'Force to the back', against: 'Force to the front' },
  forceZ: { axis: 'z', ...UPWARD },
};

/** The forces of the supports, each counted the way that it mostly acts. `driven` ones are moved by the model. */
function supportsOf({ head, model, details }: RunSource): (Action & { driven: boolean })[] {
  const solid = head.mesh.dimension === 3;
  return (head.staging?.reactions ?? []).flatMap(({ boundary, quantity }, i) => {
    const direction = (solid ? IN_3D : IN_SECTION)[quantity];
    if (!direction) return [];
    const forces = details.curve.map(({ reactions }) => reactions?.[i] ?? 0);
    const sign = forces.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0) < 0 ? -1 : 1;
    const moved = model?.boundaries?.find(({ name }) => name === boundary)?.displacement?.[direction.axis];
    const axis: Axis = {
      label: sign > 0 ? direction.along : direction.against,
      kind: head.axisymmetric || solid ? 'force' : 'lineForce',
    };
    const name = `Support: ${boundary}, ${direction.name}`;
    return [{ name, axis, values: forces.map((force) => sign * force), driven: Boolean(moved) }];
  });
}

/** What can be charted against movement, the likeliest first. Empty for a run without `staging`. */
export function actionsOf(source: RunSource): Action[] {
  const { head, model, details } = source;
  if (!head.staging) return [];
  const axis: Axis = { label: 'Pressure', kind: 'pressure' };
  const supports = supportsOf(source);
  const total = model && stagedLoad(model, details.curve);
  return [
    ...supports.filter(({ driven }) => driven),
    ...(total?.earthworks
      ? [{ name: 'Earthworks and load', axis, values: total.points.map(([, value]) => value) }]
      : []),
    ...head.staging.loads.map((name, i) => ({
      name: `Load: ${name}`,
      axis,
      values: details.curve.map(({ loads }) => loads?.[i] ?? null),
    })),
    {
      name: 'Stages applied',
      axis: { label: 'Stages applied', kind: 'number' },
      values: details.curve.map(({ stage }) => (stage ? stage.index + stage.share : null)),
    },
    ...supports.filter(({ driven }) => !driven),
  ];
}

/** A load, a support's force or the progress of the stages, against the movement of each probe. */
export function loadDisplacementFigure({ runs, choices, quantities }: ChartRequest): Figure {
  const notes: string[] = [];
  const field = choices.field === 'ux' ? 'ux' : 'settlement';
  const offered = runs.map(({ source }) => actionsOf(source));
  const chosen = offered[0].find(({ name }) => name === choices.action) ?? offered.flat().at(0);
  const order = [...new Set(runs.flatMap(({ source }) => source.details.probes.map(({ name }) => name)))];
  const curves = runs.flatMap(({ label, source }, run): Curve[] => {
    const action = offered[run].find(({ name }) => name === chosen?.name);
    if (!action) {
      notes.push(
        source.head.staging
          ? `${label} has no “${chosen?.name}”.`
          : `${label} has no stages or nonlinear soil.`,
      );
      return [];
    }
    if (action.axis.kind !== chosen?.axis.kind) {
      notes.push(
        `${label} is left out: a force for each unit of length cannot be compared with a whole force.`,
      );
      return [];
    }
    const sign = action.axis.label === chosen.axis.label ? 1 : -1;
    return probesOf(runs[run], notes).map(({ name }, i) => ({
      name,
      run,
      colour: order.indexOf(name),
      points: source.details.curve.flatMap(({ probes }, k): Point[] => {
        const value = action.values[k];
        return Number.isFinite(probes[i][field]) && value !== null ? [[probes[i][field], sign * value]] : [];
      }),
    }));
  });
  const argument = fieldAxis(field, runs[0].source);
  const title = `${chosen?.name ?? 'Load'} against ${argument.label.toLowerCase()}`;
  const value = chosen?.axis ?? { label: 'Pressure', kind: 'pressure' };
  const plots = [{ title, argument, value, curves, paths: true }];
  return { title, plots, runs: runs.map(({ label }) => label), notes, quantities };
}
