import { joinBlock } from './block';
import type { Block, Terrain } from './block-types';
import { actionWarnings } from './checks/action-warnings';
import { adaptationWarnings, checkAdaptation } from './checks/adaptation';
import { checkAdmission } from './checks/admission';
import { boreholeWarnings, checkBoreholes, tracedToBoreholes, withJoinedRegions } from './checks/boreholes';
import { checkConditions } from './checks/conditions';
import { checkCoordinates, checkPoints } from './checks/coordinates';
import { checkDesign } from './checks/design';
import { checkDrainPlacement, drainWarnings } from './checks/drain-placement';
import { checkDrains } from './checks/drains';
import { checkFields } from './checks/fields';
import { checkForms, checkSectionKeys } from './checks/forms';
import { checkGrid } from './checks/grid';
import { checkInitialState, initialStateWarnings } from './checks/initial-state';
import { Layout } from './checks/layout';
import { checkMaterials } from './checks/materials';
import { checkMethod } from './checks/method';
import { checkMonitoring, monitoringWarnings } from './checks/monitoring';
import { piecesIn } from './checks/pieces';
import { checkPlacement } from './checks/placement';
import { applySchema } from './checks/schema-messages';
import { checkSemiAnalytical, semiAnalyticalWarnings } from './checks/semi-analytical';
import { shapeWarnings } from './checks/shape-warnings';
import { checkSymmetry } from './checks/sides';
import { checkSourceFields, checkSources, variationWarnings } from './checks/sources';
import { stageWarnings } from './checks/stage-warnings';
import { checkStages } from './checks/stages';
import { checkSupport } from './checks/support';
import { checkTheta } from './checks/theta';
import { checkPlausibility } from './plausibility';
import { InputError, type Problem } from './problems';
import { valueAt } from './raw';
import type { Model } from './schema';
import { joinSection } from './section';
import type { Section } from './section-types';
import { formatCount } from './wording';

export interface CheckedModel {
  /** Set whenever the schema passed, even if there are other errors. */
  model: Model | null;
  /** Set whenever the regions could be joined. It leaves out a list of boundaries, loads or drains that failed the schema. */
  section: Section | null;
  /** The same for a 3D model, whose `section` is null. */
  block: Block | null;
  errors: Problem[];
  warnings: Problem[];
}

const MOST_PROBLEMS = 100;

function shortened(problems: Problem[]): Problem[] {
  if (problems.length <= MOST_PROBLEMS) return problems;
  const message = `and ${formatCount(problems.length - MOST_PROBLEMS)} more`;
  return [...problems.slice(0, MOST_PROBLEMS), { path: [], message }];
}

function terrainOf(
  parts: Partial<Model>,
  input: unknown,
): { section?: Section | null; block?: Block | null; problems: Problem[] } {
  const { analysis, regions, loads = [], drains, extent, symmetry } = parts;
  const isWritten = (key: string): boolean => valueAt(input, [key]) !== undefined;
  // With no sound analysis, only polygons show which number of dimensions was meant.
  if (!analysis && regions?.some(({ polygon }) => polygon.length === 0)) return { problems: [] };
  const problems = checkForms(parts, isWritten('extent'));
  // Layers have no size without a sound extent, and its own fault is reported.
  const lacksExtent = analysis === '3d' && isWritten('extent') && !(extent && extent.right > extent.left);
  if (problems.length === 0 && !lacksExtent) problems.push(...checkCoordinates(parts));
  if (!regions || lacksExtent || problems.length > 0) return { problems };
  const boundaries = isWritten('boundaries') ? (parts.boundaries ?? []) : undefined;
  const geometry = { analysis, regions, boundaries, loads, drains, extent, symmetry };
  return analysis === '3d' ? joinBlock(geometry) : joinSection(geometry);
}

/** Finds every problem it can in a model as written. Never throws. */
export function checkModel(written: unknown): CheckedModel {
  const input = withJoinedRegions(written);
  const refusals = checkAdmission(input);
  if (refusals.length > 0) return { model: null, section: null, block: null, errors: refusals, warnings: [] };

  const { model, parts, errors: schemaErrors } = applySchema(input);
  const { section = null, block = null, problems: geometryErrors } = terrainOf(parts, input);
  const terrain = section ?? block;
  const materialErrors = [...checkMaterials(input)];
  const drainErrors = [...checkDrains(parts)];
  const sourceErrors = [...checkSourceFields(parts)];
  const soilsKnown = model?.regions.every(({ material }) => Object.hasOwn(model.materials, material));
  const stageErrors = model && soilsKnown ? checkStages(model, input) : [];
  const errors = [
    ...schemaErrors,
    ...materialErrors,
    ...checkBoreholes(parts, input),
    ...checkFields(parts),
    ...checkSectionKeys(parts),
    ...checkGrid(parts),
    ...checkPoints(parts),
    ...checkMonitoring(parts),
    ...geometryErrors,
    ...drainErrors,
    ...sourceErrors,
    ...stageErrors,
    ...(model ? checkMethod(model) : []),
    ...(model ? checkAdaptation(model) : []),
    ...(model ? checkTheta(model) : []),
    ...(terrain ? checkPlacement(parts, terrain) : []),
  ];
  const warnings = model ? [...checkPlausibility(model, input), ...adaptationWarnings(model)] : [];
  if (model) warnings.push(...monitoringWarnings(model));

  if (model) warnings.push(...checkDesign(model));

  // These ask how the parts work together, and would only echo a fault in one of them.
  const sound = [materialErrors, geometryErrors, drainErrors, sourceErrors, stageErrors].every(
    (list) => list.length === 0,
  );
  if (model && terrain && sound) {
    const layout = new Layout(model, terrain);
    const pieces = piecesIn(terrain);
    errors.push(
      ...checkSymmetry(layout),
      ...checkConditions(layout),
      ...checkSupport(layout),
      ...checkDrainPlacement(layout),
      ...checkSources(layout),
      ...checkInitialState(layout),
      ...checkSemiAnalytical(model, terrain, valueAt(written, ['regions']) !== undefined),
    );
    warnings.push(
      ...actionWarnings(layout, pieces),
      ...shapeWarnings(layout, pieces),
      ...(section ? boreholeWarnings(model) : []),
      ...drainWarnings(layout),
      ...initialStateWarnings(layout),
      ...stageWarnings(layout),
      ...variationWarnings(layout),
      ...semiAnalyticalWarnings(model),
    );
  }
  const reported = (problems: Problem[]): Problem[] => shortened(tracedToBoreholes(problems, written, input));
  return { model, section, block, errors: reported(errors), warnings: reported(warnings) };
}

/** A model that is fit to solve. Throws InputError with every error found. */
export function readModel(input: unknown): { model: Model; terrain: Terrain; warnings: Problem[] } {
  const { model, section, block, errors, warnings } = checkModel(input);
  const terrain = section ?? block;
  if (!model || !terrain || errors.length > 0) throw new InputError(errors);
  return { model, terrain, warnings };
}
