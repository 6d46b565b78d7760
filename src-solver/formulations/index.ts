import type { FormulationName } from '../model/methods';
import { FOUR_FIELD } from './four-field';
import type { Alternative } from './mixed';

export const ALTERNATIVES: Partial<Record<FormulationName, Alternative>> = {
  'four-field': FOUR_FIELD,
};
