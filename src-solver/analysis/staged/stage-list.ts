import type { Model, Stage } from '../../model/schema';

/** The model's stages, and then consolidation up to the last output, unless they are sure to reach it. */
export function stagesOf({ stages = [], time }: Model): (Stage & { name: string })[] {
  const named = stages.map((stage, i) => ({ ...stage, name: stage.name || `Stage ${i + 1}` }));
  const end = time.outputs.at(-1) ?? 0;
  const reached = stages.reduce((soonest, { duration = 0, until = {} }) => {
    const onlyTime = Object.keys(until).length === 1 ? (until.time ?? 0) : 0;
    return Math.max(soonest + duration, onlyTime);
  }, 0);
  if (stages.length > 0 && reached >= end) return named;
  return [
    ...named,
    { name: stages.length ? 'Afterwards' : 'Consolidation', type: 'consolidation', until: { time: end } },
  ];
}
