import { InputError, type Problem } from './problems';
import { modelSchema, type Model } from './schema';
import { joinSection } from './section';
import type { Section } from './section-types';

export interface CheckedModel {
  /** Set whenever the schema passed, even if there are other errors. */
  model: Model | null;
  /** Set whenever the regions could be joined. */
  section: Section | null;
  errors: Problem[];
  warnings: Problem[];
}

/** Finds every problem it can in a model as written. Never throws. */
export function checkModel(input: unknown): CheckedModel {
  const parsed = modelSchema.safeParse(input);
  if (!parsed.success) {
    const errors = parsed.error.issues.map(({ path, message }) => ({
      path: path as Problem['path'],
      message,
    }));
    return { model: null, section: null, errors, warnings: [] };
  }
  const { section, problems } = joinSection(parsed.data);
  return { model: parsed.data, section, errors: problems, warnings: [] };
}

/** A model that is fit to solve. Throws InputError with every error found. */
export function readModel(input: unknown): { model: Model; section: Section; warnings: Problem[] } {
  const { model, section, errors, warnings } = checkModel(input);
  if (!model || !section || errors.length > 0) throw new InputError(errors);
  return { model, section, warnings };
}
