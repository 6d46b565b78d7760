import type { Model } from '../../../src-solver/model/schema';
import type { Cover } from '../content';
import type { Context } from '../context';

export const ANALYSES: Record<Model['analysis'], string> = {
  'plane-strain': 'Plane strain',
  axisymmetric: 'Axisymmetric',
  '3d': 'Three-dimensional',
};

/** "3 April 2026", which reads the same way in every country. */
export function dateText(date: Date): string {
  return date.toLocaleDateString('en-GB', { dateStyle: 'long' });
}

export function coverOf({ job, scenario, run, model, options, date }: Context): Cover {
  const details: Cover['details'] = [
    ['Job number', job.jobNumber],
    ['Client', job.client],
    ['Scenario', scenario.name],
    ['Run', run.details.name],
    ['Analysis', ANALYSES[model.analysis]],
    ['Revision', options.revision],
    ['Date', dateText(date)],
  ];
  return {
    title: job.title || model.title || scenario.name,
    subtitle: 'Settlement and consolidation: calculation report',
    logo: options.logo,
    details: details.filter(([, value]) => value),
    // Whoever signs also dates.
    signatures: [
      { role: 'Prepared', name: job.author, date: '' },
      { role: 'Checked', name: job.checker, date: '' },
    ],
  };
}
