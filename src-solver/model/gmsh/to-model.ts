/** Puts a Gmsh mesh into a model, with the ordinary geometry that it stands for. */
import type { DrawingUnit } from '../cad/types';
import { fitMesh } from '../imported/fit';
import { packMesh } from '../imported/packing';
import type { Terrain } from '../block-types';
import { boundariesOf } from '../boundaries';
import { LIMITS } from '../limits';
import { formatProblem } from '../problems';
import { checkModel } from '../read';
import { MODEL_VERSION, type Boundary, type Model, type ModelInput } from '../schema';
import { TYPICAL_SOILS } from '../typical-soils';
import { formatCount, listOf, quote } from '../wording';
import { surveyOf, type Survey, type Traced, type Where } from './survey';
import { BLOCK_LIMIT, traceBlock } from './trace-block';
import { traceSection } from './trace-section';
import { groupKey, refusal, type GmshMesh, type Group } from './types';

/** What a physical group is for: `soil` for one of cells, the rest for one of their sides. */
export interface GroupUse {
  /** By default the group's name. A soil that the model lacks is added. */
  soil?: string;
  fix?: ('x' | 'y' | 'z')[];
  drained?: boolean;
  /** As in a load: kPa, or text with a unit. */
  pressure?: number | string;
}

/** By `groupKey`. */
export type GroupUses = Record<string, GroupUse | undefined>;

export interface MeshImport {
  model: ModelInput;
  /** What the import assumes, adds and removes. */
  notes: string[];
  /** What must be put right in the model before it can be solved. */
  errors: string[];
}

export const EMPTY_MODEL: ModelInput = {
  version: MODEL_VERSION,
  analysis: 'plane-strain',
  materials: {},
  regions: [],
};
const NEW_SOIL = TYPICAL_SOILS.find(({ name }) => name === 'Soft clay')!;
const OUTPUTS = [1, 10, 100, 1000, 10_000];
/** What is placed on the old geometry, or names its parts. */
const REPLACED = [
  'regions',
  'boreholes',
  'boundaries',
  'loads',
  'sources',
  'drains',
  'stages',
  'probes',
  'design',
  'study',
] as const;

/** Gives each name once, and after that with a number. */
function namer(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let free = name;
    for (let count = 2; taken.has(free); count++) free = `${name} ${count}`;
    taken.add(free);
    return free;
  };
}

/** The groups that have cells, and those that can be boundaries and loads. */
export function usableGroups({ groups, cellGroup, dimension }: GmshMesh): {
  solids: Group[];
  faces: Group[];
} {
  const filled = new Set(cellGroup);
  return {
    solids: groups.filter((_, i) => filled.has(i)),
    faces: groups.filter((group) => group.dimension === dimension - 1 && group.elements > 0),
  };
}

/** A mesh in some unit of length, traced once for any number of choices about its groups. */
export class MeshImporter {
  private readonly survey: Survey;
  private readonly traced: Traced;
  private readonly places = new Map<Group, Where[]>();
  private readonly imported: NonNullable<ModelInput['mesh']>['imported'];
  /** The default boundaries, on those sides that this ground has. */
  private readonly usual: Boundary[];

  /** Throws InputError if the model's geometry cannot describe the mesh. */
  constructor(
    readonly file: GmshMesh,
    unit: DrawingUnit,
  ) {
    this.survey = surveyOf(file, unit);
    this.traced = file.dimension === 2 ? traceSection(this.survey) : traceBlock(this.survey);
    this.imported = packMesh(file.name.slice(0, LIMITS.nameLength), this.survey.mesh);
    const { model, terrain } = this.requireFit();
    this.usual = boundariesOf(model).filter((_, i) => terrain.boundarySegments[i].length > 0);
  }

  /** The least and the greatest coordinate along each axis, m. */
  get ranges(): [number, number][] {
    return this.survey.ranges;
  }

  /** Throws InputError if a group cannot be used as asked. */
  into(base: ModelInput, uses: GroupUses): MeshImport {
    const result = this.assemble(base, uses);
    return { ...result, errors: checkModel(result.model).errors.map(formatProblem) };
  }

  private requireFit(): { model: Model; terrain: Terrain } {
    const { model, section, block, errors } = checkModel(this.assemble(EMPTY_MODEL, {}).model);
    const terrain = section ?? block;
    const remedy =
      this.file.dimension === 3
        ? `${BLOCK_LIMIT}, and must share its faces with its neighbours`
        : 'Surfaces that touch must share their curves: use Coherence or BooleanFragments in Gmsh';
    const [fault] = errors.filter(({ path }) => !terrain || path[0] === 'regions');
    if (!model?.mesh.imported || !terrain || fault)
      throw refusal(
        `${this.file.name} cannot be made into a model: ${(fault ?? errors[0]).message}. ${remedy}.`,
      );
    fitMesh(model, terrain, model.mesh.imported, remedy);
    return { model, terrain };
  }

  private assemble(base: ModelInput, uses: GroupUses): Omit<MeshImport, 'errors'> {
    const { file, traced, imported } = this;
    const isSolid = file.dimension === 3;
    const analysis = isSolid ? '3d' : base.analysis === '3d' ? 'plane-strain' : base.analysis;
    const nameRegion = namer();
    const regions = traced.regions.map(({ group, shape }) => ({
      name: nameRegion(group.name),
      material: uses[groupKey(group)]?.soil ?? group.name,
      ...shape,
    }));
    const added = [...new Set(regions.map(({ material }) => material))].filter(
      (soil) => !Object.hasOwn(base.materials, soil),
    );
    const { notes, ...actions } = this.actions(uses);
    if (added.length > 0) {
      const soils = `${listOf(added.map(quote), 'and')} ${added.length === 1 ? 'is a new soil' : 'are new soils'}`;
      notes.unshift(
        `${soils}, with the indicative values of soft clay. Replace them with values from your site.`,
      );
    }
    const replaced = REPLACED.filter((key) => Object.keys(base[key] ?? {}).length > 0);
    if (replaced.length > 0) notes.push(`The model's present ${listOf(replaced, 'and')} are removed.`);
    if (!base.time?.outputs?.length)
      notes.push(`Results are given at ${listOf(OUTPUTS.map(formatCount), 'and')} days.`);

    const dropped = new Set<string>([...REPLACED, 'extent', 'symmetry']);
    const kept = Object.fromEntries(Object.entries(base).filter(([key]) => !dropped.has(key)));
    const model: ModelInput = {
      ...kept,
      version: base.version,
      analysis,
      materials: {
        ...base.materials,
        ...Object.fromEntries(added.map((soil) => [soil, { ...NEW_SOIL.material }])),
      },
      ...(traced.extent && { extent: traced.extent }),
      regions,
      ...actions,
      time: base.time?.outputs?.length ? base.time : { outputs: OUTPUTS },
      mesh: { imported },
    };
    return { model, notes };
  }

  private actions(uses: GroupUses): Pick<ModelInput, 'boundaries' | 'loads'> & { notes: string[] } {
    const [nameBoundary, nameLoad] = [namer(), namer()];
    const boundaries: NonNullable<ModelInput['boundaries']> = [];
    const loads: NonNullable<ModelInput['loads']> = [];
    for (const group of usableGroups(this.file).faces) {
      const { fix, drained, pressure } = uses[groupKey(group)] ?? {};
      if (!fix && !drained && pressure === undefined) continue;
      if (!this.places.has(group)) this.places.set(group, this.traced.placesOf(group));
      for (const place of this.places.get(group)!) {
        const conditions = { ...(fix && { fix }), ...(drained && { excessPorePressure: 0 }) };
        if (fix || drained) boundaries.push({ name: nameBoundary(group.name), ...place, ...conditions });
        if (pressure !== undefined) loads.push({ name: nameLoad(group.name), ...place, pressure });
      }
    }
    const isHeld = boundaries.some(({ fix }) => fix);
    const isDrained = boundaries.some(({ excessPorePressure }) => excessPorePressure === 0);
    const notes = [
      ...(isHeld ? [] : ['No group is a support, so the sides are on rollers and the base is fixed.']),
      ...(isDrained ? [] : ['No group is drained, so the top is.']),
    ];
    if (boundaries.length === 0) return { loads, notes };
    for (const usual of this.usual) {
      if (usual.fix ? !isHeld : !isDrained)
        boundaries.push({ ...usual, name: nameBoundary(String(usual.on)) });
    }
    return { boundaries, loads, notes };
  }
}
