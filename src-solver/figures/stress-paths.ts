import { strengthLevel } from '../model/initial-stress';
import { camClayConstants, DEGREE } from '../model/properties';
import type { Material } from '../model/schema';
import { configurationsOf } from '../model/stages';
import type { Curve, Figure, Plot, Point } from './plot';
import type { ChartRequest } from './request';
import type { RunSource } from './run-source';
import { probesOf } from './time-figures';

/** q = intercept + slope × p′, in kPa. */
interface StrengthLine {
  name: string;
  intercept: number;
  slope: number;
}

/**
 * Tresca's and Mohr-Coulomb's q at failure depends on the middle principal stress, so each has the two lines
 * between which it fails. `depth` is below the level of the given strength, m.
 */
export function strengthLines(material: Material, depth: number): StrengthLine[] {
  const { model, su = 0, suGradient = 0, cohesion = 0, frictionAngle = 0 } = material;
  if (model === 'cam-clay')
    return [{ name: 'critical state', intercept: 0, slope: camClayConstants(material).M }];
  if (model === 'tresca') {
    const strength = su + suGradient * Math.max(0, depth);
    return [
      { name: 'triaxial failure', intercept: 2 * strength, slope: 0 },
      { name: 'plane-strain failure', intercept: Math.sqrt(3) * strength, slope: 0 },
    ];
  }
  if (model !== 'mohr-coulomb') return [];
  const [sine, cosine] = [Math.sin(frictionAngle * DEGREE), Math.cos(frictionAngle * DEGREE)];
  return Object.entries({ compression: 3 - sine, extension: 3 + sine }).map(([mode, divisor]) => ({
    name: `failure in ${mode}`,
    intercept: (6 * cohesion * cosine) / divisor,
    slope: (6 * sine) / divisor,
  }));
}

/** The lines of the soil that a probe lies in at the last stage reached. */
function linesAt(source: RunSource, probe: { name: string; at: number[] }): StrengthLine[] {
  const { model, details } = source;
  const region = source.regionAt(probe.at);
  if (!model || region === undefined) return [];
  const configurations = configurationsOf(model);
  const reached = Math.min((details.curve.at(-1)?.stage?.index ?? 0) + 1, configurations.length - 1);
  const soil = configurations[reached].materials[region];
  const material = model.materials[soil];
  const depth = strengthLevel(model, soil) - probe.at[probe.at.length - 1];
  const owner = material.suGradient ? probe.name : soil;
  return strengthLines(material, depth).map((line) => ({ ...line, name: `${owner}: ${line.name}` }));
}

/** The strength of the probes' soils, each in the colour of its first probe, over the stresses that the paths reach. */
function guides(source: RunSource, paths: Curve[]): Curve[] {
  const points = paths.flatMap((path) => path.points);
  const right = 1.1 * points.reduce((most, [p]) => Math.max(most, p), 0);
  const top = 1.5 * points.reduce((most, [, q]) => Math.max(most, q ?? 0), 0);
  const found = new Map<string, Curve>();
  paths.forEach(({ run, colour }, i) => {
    if (run > 0) return;
    for (const { name, intercept, slope } of linesAt(source, source.details.probes[i])) {
      // A steep line stops early, or it would flatten the paths.
      const end = slope > 0 && top > intercept ? Math.min(right, (top - intercept) / slope) : right;
      const ends = [0, end].map((p): Point => [p, intercept + slope * p]);
      if (!found.has(name)) found.set(name, { name, run, colour, guide: true, points: ends });
    }
  });
  return [...found.values()];
}

/** q against p′ at each probe, of the whole effective stress. */
export function stressPathFigure({ runs, quantities }: ChartRequest): Figure {
  const notes: string[] = [];
  const order = [...new Set(runs.flatMap(({ source }) => source.details.probes.map(({ name }) => name)))];
  const paths = runs.flatMap(({ label, source }, run): Curve[] => {
    if (!source.head.staging) {
      notes.push(`${label} has no initial stress, so it has no stress paths.`);
      return [];
    }
    return probesOf(runs[run], notes).map(({ name }, i) => ({
      name,
      run,
      colour: order.indexOf(name),
      points: source.details.curve.flatMap(({ probes }): Point[] => {
        const { meanStress = NaN, deviator = null } = probes[i];
        return Number.isFinite(meanStress) ? [[meanStress, deviator]] : [];
      }),
    }));
  });
  const lines = guides(runs[0].source, paths);
  if (lines.length > 0 && runs.length > 1) notes.push(`The strength lines are those of ${runs[0].label}.`);
  const plot: Plot = {
    title: 'Stress paths',
    argument: { label: 'Mean effective stress p′', kind: 'pressure' },
    value: { label: 'Deviator stress q', kind: 'pressure' },
    paths: true,
    curves: [...paths, ...lines],
  };
  return { title: plot.title, plots: [plot], runs: runs.map(({ label }) => label), notes, quantities };
}
