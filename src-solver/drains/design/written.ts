/** A design as changes to the model that it came from. */
import { rangeOf } from '../../model/facets';
import type { Drain, Load, ModelInput } from '../../model/schema';
import { peakOf, type Brief, type Choices } from './brief';

type WrittenDrain = NonNullable<ModelInput['drains']>[number];

/** Drops the noise that a sum or a quotient leaves in the last figures. */
export function tidy(value: number): number {
  return Number(value.toPrecision(13)) + 0;
}

function deepened({ terrain, site, treatment: { drain } }: Brief, depth: number): Partial<Drain> {
  const up = site.plan.length;
  const top = terrain.origin[up] + terrain.extent[up];
  const tips = Number((top - depth).toFixed(9));
  if (!drain.zone) return drain.bottom === undefined ? { depth } : { bottom: tips };
  if (up === 2) {
    const [lower, upper] = drain.zone.toSorted((a, b) => a[2] - b[2]);
    return { zone: [[lower[0], lower[1], tips], upper] };
  }
  const [[left, right], [, heads]] = [rangeOf(drain.zone, 0), rangeOf(drain.zone, 1)];
  return { zone: [left, right, right, left].map((x, i) => [x, i < 2 ? tips : heads]) };
}

/** The model's pressure for each kPa of the method's: in 3D the method takes a shape's peak into the pressure. */
export function pressureScale({ shape }: Load, { site }: Brief): number {
  return site.plan.length === 2 && shape ? 1 / Math.max(...shape) : 1;
}

/** The model with other choices. What has not changed stays as it was written. */
export function withChoices(input: ModelInput, brief: Brief, choices: Choices): ModelInput {
  const { model, site, treatment, load, permanent } = brief;
  const changed = (key: keyof Choices): boolean => choices[key] !== brief.choices[key];
  const [written] = input.drains ?? [];
  const drain: WrittenDrain = {
    ...written,
    ...(changed('pattern') && { pattern: choices.pattern }),
    ...(changed('spacing') && { spacing: choices.spacing }),
    ...(changed('depth') && deepened(brief, choices.depth)),
    ...(changed('vacuum') && { vacuum: tidy(choices.vacuum / (peakOf(treatment.drain.history ?? []) || 1)) }),
  };
  if (!changed('surcharge') || load < 0) return { ...input, drains: [drain] };
  const scale = pressureScale(model.loads[load], brief) / peakOf(site.surcharges[load].history);
  const pressure = tidy(scale * (permanent + choices.surcharge));
  return {
    ...input,
    drains: [drain],
    loads: input.loads?.map((each, i) => (i === load ? { ...each, pressure } : each)),
    design: { ...input.design, permanent: input.design?.permanent ?? tidy(permanent) },
  };
}
