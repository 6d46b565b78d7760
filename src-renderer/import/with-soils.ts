/** Puts imported soils or layers into a model. */
import type { ModelInput } from '../../src-solver/model/schema';
import { Unreadable } from '../../src-solver/tables/soil-layers';
import type { SoilLog } from '../../src-solver/tables/soils';
import { withValue } from '../model/edits';
import { soilNames, withSoil } from '../profile/layer-edits';
import { merged, withLayers } from '../profile/paste/layers';
import { profileState, withFirstBorehole } from '../profile/profile';
import { regenerated } from '../profile/regenerate';
import { NEW_SOIL, soilNamed } from '../profile/soil-values';
import { withProbesFollowing } from '../profile/solid-profile';

/** The model's own spelling of a soil's name, if it has that soil. */
export function knownSoil(model: ModelInput, name: string | undefined): string | undefined {
  return soilNames(model).find((known) => known.toLowerCase() === name?.toLowerCase());
}

function withProfile(model: ModelInput, { level, layers }: SoilLog, hole: number): ModelInput {
  if (profileState(model) !== 'joined') {
    throw new Unreadable(
      'The regions of this model were drawn by hand, so layers cannot replace them. Leave out the depths to import the soils alone.',
    );
  }
  const before = withFirstBorehole(model);
  const levelled = level === undefined ? before : withValue(before, ['boreholes', hole, 'level'], level);
  const edited = withLayers(levelled, layers, hole, null);
  return model.analysis === '3d' ? withProbesFollowing(before, edited) : regenerated(before, edited);
}

/** Layers replace those of the borehole `hole`. With null, the rows are soils alone. */
export function withSoils(
  model: ModelInput,
  log: SoilLog,
  hole: number | null,
): { model: ModelInput } | { problem: string } {
  const layers = log.layers.map((layer) => ({ ...layer, name: knownSoil(model, layer.name) ?? layer.name }));
  try {
    if (hole !== null) return { model: withProfile(model, { ...log, layers }, hole) };
    let edited = model;
    for (const layer of layers) {
      const name = layer.name ?? '';
      edited = withSoil(edited, name, merged(soilNamed(edited, name) ?? NEW_SOIL, layer));
    }
    return { model: edited };
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}
