import type { FormulationName } from '../model/methods';
import { FOUR_FIELD } from './four-field';
import { HU_ZHANG } from './hu-zhang';
import type { Alternative } from './mixed';
import { MIXED_FLOW } from './mixed-flow';
import { MULTIPHYSICS } from './multiphysics';
import { NONCONFORMING } from './nonconforming';
import { ROTATION } from './rotation';
import { STABILISED } from './stabilised';

/** Taylor-Hood has none: its own elements are solved directly. The semi-analytical method has no elements. */
export const ALTERNATIVES: Record<FormulationName, Alternative | undefined> = {
  'taylor-hood': undefined,
  stabilised: STABILISED,
  'mixed-flow': MIXED_FLOW,
  'four-field': FOUR_FIELD,
  nonconforming: NONCONFORMING,
  'hu-zhang': HU_ZHANG,
  rotation: ROTATION,
  multiphysics: MULTIPHYSICS,
  'semi-analytical': undefined,
};
