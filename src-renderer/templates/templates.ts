import { checkModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import { layerProblems } from '../profile/layer-problems';
import { joinedRegions } from '../profile/profile';
import { DRAIN_CELL } from './drain-cell';
import { EMBANKMENT } from './embankment';
import { FOOTING, TANK } from './foundations';
import { OEDOMETER } from './oedometer';
import { RAFT } from './raft';
import { STAGED_EMBANKMENT } from './staged-embankment';
import { questionsOf, readAnswers, type Answers, type Template } from './template';

export const TEMPLATES: Template[] = [
  EMBANKMENT,
  STAGED_EMBANKMENT,
  TANK,
  FOOTING,
  RAFT,
  OEDOMETER,
  DRAIN_CELL,
];

export function isSoundGround(ground: ModelInput): boolean {
  return layerProblems(ground).errors.length === 0 && joinedRegions(ground).length > 0;
}

/** The model for some answers, or null with the reasons why not. Errors in single answers are shown at their fields. */
export function modelFrom(
  template: Template,
  answers: Answers,
  ground: ModelInput,
): { model: ModelInput | null; errors: string[]; warnings: string[] } {
  const { given } = readAnswers(questionsOf(template), answers);
  if (!given) return { model: null, errors: [], warnings: [] };
  if (!isSoundGround(ground)) {
    return {
      model: null,
      errors: ['the ground needs layers, each with a thickness, stiffness and flow'],
      warnings: [],
    };
  }
  const fault = template.fault?.(given);
  if (fault) return { model: null, errors: [fault], warnings: [] };
  const model = template.build(given, ground);
  if (typeof model === 'string') return { model: null, errors: [model], warnings: [] };
  const checked = checkModel(model);
  const [errors, warnings] = [checked.errors, checked.warnings].map((list) =>
    list.map(({ message }) => message),
  );
  return { model: errors.length > 0 ? null : model, errors, warnings };
}
