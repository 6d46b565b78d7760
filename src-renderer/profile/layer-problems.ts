import { checkMaterials } from '../../src-solver/model/checks/materials';
import { applySchema } from '../../src-solver/model/checks/schema-messages';
import { materialWarnings } from '../../src-solver/model/plausibility';
import type { Problem } from '../../src-solver/model/problems';
import { entriesAt } from '../../src-solver/model/raw';
import { modelSchema, type ModelInput } from '../../src-solver/model/schema';

/** The problems of the layers and soils alone, whatever state the rest of the model is in. */
export function layerProblems({ materials, boreholes }: ModelInput): {
  errors: Problem[];
  warnings: Problem[];
} {
  const errors = [...applySchema({ materials, boreholes }).errors, ...checkMaterials({ materials })].filter(
    ({ path }) => path[0] === 'materials' || path[0] === 'boreholes',
  );
  const warnings = entriesAt(materials, []).flatMap(([name, written]) => {
    const material = modelSchema.shape.materials.valueType.safeParse(written).data;
    return material ? [...materialWarnings(name, material, written)] : [];
  });
  return { errors, warnings };
}
