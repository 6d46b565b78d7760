import type { FormulationName } from '../model/methods';
import { FOUR_FIELD } from './four-field';
import { HU_ZHANG } from './hu-zhang';
import type { Alternative } from './mixed';
import { STABILISED } from './stabilised';
import { NONCONFORMING } from './nonconforming';

export const ALTERNATIVES: Partial<Record<FormulationName, Alternative>> = {
  stabilised: STABILISED,
  'four-field': FOUR_FIELD,
  nonconforming: NONCONFORMING,
  'hu-zhang': HU_ZHANG,
};
