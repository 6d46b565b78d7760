/** The method and its assumptions. Each sentence stands only in the report of a run that it is true of. */
import { adaptationOf } from '../../../src-solver/model/adaptation';
import { usesGravityLoading } from '../../../src-solver/model/initial-stress';
import { describeMethod, METHODS, methodUsed } from '../../../src-solver/model/methods';
import type { Material, Model } from '../../../src-solver/model/schema';
import { listOf } from '../../../src-solver/model/wording';
import { heading, list, paragraph, present } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { soilsUsed } from './soils';

const SOURCES = {
  biot: 'Biot, "General theory of three-dimensional consolidation"',
  barron: 'Barron, "Consolidation of fine-grained soils by drain wells"',
  hansbo: 'Hansbo, "Consolidation of fine-grained soils by prefabricated drains"',
  camClay: 'Roscoe and Burland, "On the generalised stress-strain behaviour of ‘wet’ clay"',
  deng: 'Deng, Xie and Li, "Finite element analysis of Biot’s consolidation with non-Darcian flow"',
  remeshing:
    'El-Hamalawi and Bolton, "An a posteriori error estimator for plane-strain geotechnical analyses"',
  asaoka: 'Asaoka, "Observational procedure of settlement prediction"',
};

const LAWS: Record<Material['model'], string> = {
  elastic: 'Linear elastic soil never yields, and is as stiff in unloading as in loading.',
  merchant:
    'Merchant soil is elastic with creep that comes to an end. It has no strength limit, and no creep that goes on with log time.',
  tresca: 'Tresca soil is elastic and perfectly plastic at su. It gains no strength as it consolidates.',
  'mohr-coulomb':
    'Mohr-Coulomb soil is elastic and perfectly plastic, with no hardening. Its dilatancy and tensile strength are zero unless given.',
  'cam-clay':
    'Modified Cam-Clay has associated flow and the same M in every direction of shearing. It leaves out creep, anisotropy of strength, sensitivity and stiffness at small strain.',
};

const USUAL_K0: Record<Material['model'], string> = {
  elastic: 'ν/(1 − ν) for elastic soil',
  merchant: 'ν/(1 − ν) for Merchant soil',
  tresca: '1 for Tresca soil',
  'mohr-coulomb': '1 − sin φ′ for Mohr-Coulomb soil',
  'cam-clay': '(1 − sin φ′) × OCR to the power sin φ′ for Cam-Clay',
};

const isMeshless = ({ method }: Model): boolean => method.formulation === 'semi-analytical';
const hasZones = ({ drains = [] }: Model): boolean => drains.some(({ line }) => !line);

function spaceText(model: Model): string {
  const method = methodUsed(model);
  const { name, details } = describeMethod(method);
  const choices = details && ` (${details})`;
  if (isMeshless(model)) {
    return `They are solved by Zhao’s semi-analytical method${choices.toLowerCase()}: pore pressure is found vertical by vertical, and movement follows from the elastic solution for level layers.`;
  }
  if (method.element === 'brick')
    return 'They are solved by finite elements: eight-node bricks, with displacement and pore pressure of equal order.';
  const cell = model.analysis === '3d' ? 'tetrahedron' : 'triangle';
  return method.formulation === 'taylor-hood'
    ? `They are solved by Taylor-Hood finite elements: displacement is quadratic and excess pore pressure linear in each ${cell}.`
    : `They are solved by finite elements, in the formulation "${name}"${choices}.`;
}

function meshText(model: Model): string {
  if (model.mesh.imported) {
    const use =
      adaptationOf(model).adapt === 'none'
        ? 'is not refined'
        : 'is refined as the accuracy needs and the budget allows';
    return `The mesh was imported from ${model.mesh.imported.name}, and ${use}.`;
  }
  if (model.mesh.grid || model.mesh.lines) return 'The mesh is a grid that the model gives.';
  const adaptation = {
    refine: 'It is refined where the error lies if it misses the accuracy asked for.',
    remesh: 'New meshes are made as the run goes, and the state of the ground is carried over to each.',
    none: 'It is not refined to meet the accuracy.',
  };
  return `The mesh is made automatically. ${adaptation[adaptationOf(model).adapt]}`;
}

function timeText({ model, run }: Context): string {
  const { steps, scheme, theta = 0.5 } = model.time;
  const { staging } = run.source.head;
  if (model.method.variant === 'decoupled')
    return 'Movement and flow are found in turn, in time steps of first order.';
  // Only the log tells whether the last pass found that modes suit it.
  const last = run.details.log.findLast((line) => /^(Assembled|Reduced):/.test(line));
  if (!steps && scheme === 'second-order' && last?.startsWith('Reduced')) {
    return 'Time is followed by the ground’s modes of consolidation, each integrated exactly over the history of the loads.';
  }
  const name = {
    'second-order': staging
      ? 'the two-step backward difference formula'
      : 'TR-BDF2, which is of second order',
    'backward-euler': 'backward Euler',
    theta: `the theta scheme with θ = ${theta}`,
  }[scheme];
  const stepping = steps
    ? `Time is stepped by ${name}, with ${steps} equal steps asked for.`
    : `Time is stepped by ${name}, with the error of each step controlled.`;
  return staging ? `${stepping} Each step is solved by Newton’s method.` : stepping;
}

function initialState({ model, terrain, units, run }: Context, soils: Material[]): string[] {
  if (!run.source.head.staging || isMeshless(model))
    return ['Stresses and movements are changes from the state before loading.'];
  const { surcharge } = model.initial ?? {};
  const usual = [...new Set(soils.filter(({ K0 }) => K0 === undefined).map((soil) => USUAL_K0[soil.model]))];
  const weight =
    model.water.level === undefined
      ? 'weight above each point, with no buoyancy'
      : 'weight above each point, buoyant below the water table';
  const plus = surcharge ? `, plus a surcharge of ${units.text(surcharge, 'pressure', 4)}` : '';
  return present([
    `The initial vertical effective stress is the ${weight}${plus}. The horizontal stress follows from K0.`,
    usual.length > 0 && `Where K0 is not given it is ${usual.join(', and ')}.`,
    usesGravityLoading(model, terrain) &&
      'Those stresses are brought to equilibrium under gravity, and the movement that this causes is not counted.',
    soils.some(
      (soil) =>
        soil.model === 'cam-clay' &&
        [soil.OCR, soil.POP, soil.preconsolidation].every((value) => value === undefined),
    ) && 'Cam-Clay with no preconsolidation given is normally consolidated.',
  ]);
}

function assumptions(context: Context, soils: Material[]): string[] {
  const { model, summary } = context;
  const { drains = [], stages = [] } = model;
  const further = summary?.assumptions ?? [];
  return present([
    'Strains are small: the geometry is not updated as the ground settles.',
    'Consolidating ground is saturated, also above the water table. There is no unsaturated flow.',
    soils.every(({ storage, biotCoefficient }) => storage === 0 && biotCoefficient === 1) &&
      'The water and the grains are incompressible.',
    soils.some(({ nonDarcy }) => nonDarcy)
      ? 'Flow follows Hansbo’s law in soils with a non-Darcy exponent, and Darcy’s law in any other.'
      : 'Flow follows Darcy’s law.',
    soils.some(({ Ck }) => Ck)
      ? 'Permeability falls with the void ratio in soils that have Ck.'
      : 'Permeability does not change as the ground compresses.',
    ...new Set(soils.map((soil) => LAWS[soil.model])),
    soils.some(({ drainage }) => drainage === 'free-draining') &&
      'Free-draining soil holds no excess pore pressure, and drains the ground that it touches.',
    ...initialState(context, soils),
    stages.length > 0 && 'The changes of a stage are spread evenly over its duration.',
    stages.some(({ place }) => place?.length) &&
      'Fill starts with no stress. Settlement is that of the original ground.',
    hasZones(model) &&
      'In a zone of drains the pore pressure is the mean over the cylinder that one drain serves, under equal strain (Barron, Hansbo).',
    drains.length > 0 && 'Drains add no stiffness, and their capacity does not fall as they bend.',
    further.length > 0 && `The semi-analytical method assumes ${listOf(further, 'and')}.`,
    'No factor of safety is calculated.',
  ]);
}

function references(model: Model, soils: Material[]): string[] {
  const isBrick = model.mesh.element === 'brick';
  return present([
    SOURCES.biot,
    !isBrick && METHODS[model.method.formulation].source,
    (isBrick || soils.some(({ nonDarcy }) => nonDarcy)) && SOURCES.deng,
    soils.some((soil) => soil.model === 'cam-clay') && SOURCES.camClay,
    hasZones(model) && SOURCES.barron,
    hasZones(model) && SOURCES.hansbo,
    adaptationOf(model).adapt === 'remesh' && SOURCES.remeshing,
    Boolean(model.monitoring?.plates?.length) && SOURCES.asaoka,
  ]);
}

export function methodBlocks(context: Context): Block[] {
  const { model } = context;
  const soils = soilsUsed(model).map(([, material]) => material);
  return [
    paragraph(
      `Biot’s equations couple the equilibrium of the soil with the flow of its pore water. ${spaceText(model)}`,
    ),
    ...(isMeshless(model) ? [] : [paragraph(`${meshText(model)} ${timeText(context)}`)]),
    paragraph(
      'Settlement is positive downward, and horizontal movement along the axes. Stress and pore pressure are positive in compression. Excess pore pressure is that above the hydrostatic. t₅₀ and t₉₀ are the times at which the point of the surface that settles most has made 50 % and 90 % of its way from the undrained to the drained settlement.',
    ),
    heading('Assumptions'),
    ...list(assumptions(context, soils)),
    heading('References'),
    ...list(references(model, soils)),
  ];
}
