import type { Model } from '../model/schema';
import type { Formulation } from './formulation';
import { taylorHood } from './taylor-hood';

export const FORMULATIONS: Record<Model['method']['formulation'], Formulation> = {
  'taylor-hood': taylorHood,
};
