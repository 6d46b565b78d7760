import type { FormulationName } from '../model/methods';
import { FOUR_FIELD } from './four-field';
import { HU_ZHANG } from './hu-zhang';
import type { Alternative } from './mixed';
import { MIXED_FLOW } from './mixed-flow';
import { MULTIPHYSICS } from './multiphysics';
import { ROTATION } from './rotation';
import { STABILISED } from './stabilised';
import { NONCONFORMING } from './nonconforming';

export const ALTERNATIVES: Partial<Record<FormulationName, Alternative>> = {
  stabilised: STABILISED,
  'mixed-flow': MIXED_FLOW,
  'four-field': FOUR_FIELD,
  nonconforming: NONCONFORMING,
  'hu-zhang': HU_ZHANG,
  rotation: ROTATION,
  multiphysics: MULTIPHYSICS,
};
