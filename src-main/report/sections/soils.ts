import type { Quantities, QuantityKind } from '../../../src-solver/figures/quantities';
import { lengthText } from '../../../src-solver/figures/summary';
import { SOIL_KEYS } from '../../../src-solver/model/parameter-table';
import { soilProperties, type SoilProperties } from '../../../src-solver/model/properties';
import type { Material, Model } from '../../../src-solver/model/schema';
import { configurationsOf } from '../../../src-solver/model/stages';
import { capitalised, list, note, table, type RowColumn } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { alongAxes, pointsText } from './places';

type Soil = [name: string, material: Material];

interface Parameter {
  name: string;
  kind: QuantityKind;
  of(material: Material): number | string | undefined;
}

/** More columns than this do not fit across a page. */
const SOILS_IN_TABLE = 5;

const LAWS: Record<Material['model'], string> = {
  elastic: 'Linear elastic',
  merchant: 'Merchant',
  tresca: 'Tresca',
  'mohr-coulomb': 'Mohr-Coulomb',
  'cam-clay': 'Modified Cam-Clay',
};

/** Values that mean plain saturated soil, and are not worth a row. */
const PLAIN: Record<string, number> = { storage: 0, biotCoefficient: 1 };

const PARAMETERS: Parameter[] = [
  { name: 'Soil model', kind: 'number', of: ({ model }) => LAWS[model] },
  { name: 'Drainage', kind: 'number', of: ({ drainage = 'consolidating' }) => capitalised(drainage) },
  ...Object.entries(SOIL_KEYS).map(([key, { name, kind }]): Parameter => ({
    name: capitalised(name),
    kind,
    of(material) {
      const value = material[key as keyof Material];
      return typeof value === 'number' && value !== PLAIN[key] ? value : undefined;
    },
  })),
  { name: 'Level at which su applies', kind: 'length', of: ({ suLevel }) => suLevel },
  { name: 'Tensile strength', kind: 'pressure', of: ({ tensileStrength }) => tensileStrength },
  { name: 'Henkel’s α', kind: 'number', of: ({ henkel }) => henkel },
  { name: 'Non-Darcy exponent m', kind: 'number', of: ({ nonDarcy }) => nonDarcy?.m },
  { name: 'Non-Darcy limiting gradient', kind: 'number', of: ({ nonDarcy }) => nonDarcy?.limitGradient },
];

/** Those that are in the ground at any stage. */
export function soilsUsed(model: Model): Soil[] {
  const used = new Set(configurationsOf(model).flatMap(({ materials }) => materials));
  return Object.entries(model.materials).filter(([name]) => used.has(name));
}

function givenTable(caption: string, soils: Soil[], units: Quantities): Block[] {
  const rows = PARAMETERS.filter((row) => soils.some(([, material]) => row.of(material) !== undefined));
  const columns = soils.map(([heading, material]): RowColumn<Parameter> => ({
    heading,
    numeric: true,
    text({ of, kind }) {
      const value = of(material) ?? '';
      return typeof value === 'string' ? value : units.number(value, kind, 4);
    },
  }));
  return table(caption, rows, [
    { heading: 'Parameter', text: ({ name }) => name },
    { heading: 'Unit', text: ({ kind }) => units.symbol(kind) },
    ...columns,
  ]);
}

/** Cam-Clay is left out, since its stiffness follows its stress. */
function derivedTable(soils: Soil[], { model, units }: Context): Block[] {
  const rows = soils
    .filter(
      ([, material]) =>
        material.model !== 'cam-clay' && (material.drainage ?? 'consolidating') === 'consolidating',
    )
    .map(([name, material]) => ({ name, ...soilProperties(material, model.water.unitWeight) }));
  const column = (
    heading: string,
    kind: QuantityKind,
    of: (soil: SoilProperties) => number,
  ): RowColumn<SoilProperties> => ({
    heading,
    unit: units.symbol(kind),
    numeric: true,
    text: (soil) => units.number(of(soil), kind),
  });
  return table('Elastic and flow constants that follow from the parameters', rows, [
    { heading: 'Soil', text: ({ name }) => name },
    column('E', 'modulus', ({ E }) => E),
    column('Eoed', 'modulus', ({ Eoed }) => Eoed),
    column('mv', 'compressibility', ({ Eoed }) => 1 / Eoed),
    column('kv', 'permeability', ({ kv }) => kv),
    column('kh', 'permeability', ({ kh }) => kh),
    column('cv', 'diffusivity', ({ cv }) => cv),
    column('ch', 'diffusivity', ({ ch }) => ch),
  ]);
}

export function soilBlocks(context: Context): Block[] {
  const { model, units } = context;
  const soils = soilsUsed(model);
  const blocks: Block[] = [];
  for (let first = 0; first < soils.length; first += SOILS_IN_TABLE) {
    const caption = first === 0 ? 'Soil parameters, as given' : 'Soil parameters, continued';
    blocks.push(...givenTable(caption, soils.slice(first, first + SOILS_IN_TABLE), units));
  }
  const variations = soils.map(
    ([name, { kVariation }]) =>
      kVariation &&
      `The permeability of ${name} is that at ${pointsText([kVariation.at], units)}. It rises tenfold over ${alongAxes(kVariation.tenfoldOver, (length) => lengthText(length, units))}.`,
  );
  return [
    ...blocks,
    note('Stiffness and Poisson’s ratio are drained values. A dash marks a parameter that was not given.'),
    ...list(variations),
    ...derivedTable(soils, context),
  ];
}
