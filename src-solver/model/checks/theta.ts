/** The theta scheme takes equal steps through a linear model. */
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { isLinear } from '../stages';
import { formatNumber } from '../wording';

export function* checkTheta(model: Model): Iterable<Problem> {
  const { scheme, theta, steps } = model.time;
  const regions = model.regions.filter(({ material }) => Object.hasOwn(model.materials, material));
  if (scheme !== 'theta') {
    const message = 'only the theta scheme uses this. Remove it, or choose that scheme';
    if (theta !== undefined) yield { path: ['time', 'theta'], message };
  } else if (!isLinear({ ...model, regions })) {
    const message =
      'the theta scheme is for linear elastic, consolidating soil with no stages, drains or initial state. Use second-order or backward-euler';
    yield { path: ['time', 'scheme'], message };
  } else if (model.method.variant === 'decoupled') {
    const message =
      'the decoupled variant has time steps of its own. Use the coupled one with the theta scheme';
    yield { path: ['time', 'scheme'], message };
  } else {
    const message = 'the theta scheme takes equal steps. Say how many, or choose another scheme';
    if (steps === undefined) yield { path: ['time', 'steps'], message };
    if (theta !== undefined && !(theta >= 0.5 && theta <= 1)) {
      const reason = theta < 0.5 ? 'Below 0.5, errors can grow without limit. ' : '';
      yield {
        path: ['time', 'theta'],
        message: `must be from 0.5 to 1, but is ${formatNumber(theta, 12)}. ${reason}0.5 is Crank-Nicolson, and 1 is backward Euler`,
      };
    }
  }
}
