/** What each formulation is for, and what it can solve. */
import type { Model } from './schema';

export type Method = Model['method'];
export type FormulationName = Method['formulation'];
export type Variant = NonNullable<Method['variant']>;

export interface MethodDescription {
  label: string;
  /** When it helps, in an engineer's words. */
  helps: string;
  /** Author and title. */
  source: string;
  analyses: Model['analysis'][];
  /** The values that `method.order` and `method.variant` may have, the default first, and what each means. */
  orders: { value: number; label: string }[];
  variants: { value: Variant; label: string }[];
}

const PLANE_AND_3D: Model['analysis'][] = ['plane-strain', '3d'];

export const METHODS: Record<FormulationName, MethodDescription> = {
  'taylor-hood': {
    label: 'Taylor-Hood',
    helps:
      'The usual choice, as in PLAXIS. It solves every model, with any stages, drains and nonlinear soil.',
    source: 'Sandhu and Wilson, "Finite-element analysis of seepage in elastic media"',
    analyses: ['plane-strain', 'axisymmetric', '3d'],
    orders: [],
    variants: [],
  },
  stabilised: {
    label: 'Stabilised equal order',
    helps: 'Smooth pore pressures just after loading, even on a coarse mesh.',
    source:
      'Chen and Feng, "Stabilized finite element methods for Biot\'s consolidation problems using equal order elements"',
    analyses: PLANE_AND_3D,
    orders: [
      { value: 2, label: 'Quadratic' },
      { value: 1, label: 'Linear' },
    ],
    variants: [
      { value: 'penalty', label: 'Penalty' },
      { value: 'pressure-projection', label: 'Pressure projection' },
      { value: 'orthogonal-projection', label: 'Orthogonal projection' },
    ],
  },
  'mixed-flow': {
    label: 'Mixed flow',
    helps:
      'Water balances in every cell, which suits sharp contrasts of permeability. Slow and a little stiff in 3D.',
    source:
      'Barbeiro, "Accuracy of a coupled mixed and Galerkin finite element approximation for poroelasticity"',
    analyses: PLANE_AND_3D,
    orders: [],
    variants: [],
  },
  nonconforming: {
    label: 'Nonconforming',
    helps:
      'Undrained or nearly incompressible soil does not lock, and water balances in every cell. Not for slabs or walls.',
    source: `Lee, "Guaranteed locking-free finite element methods for Biot's consolidation model in poroelasticity"`,
    analyses: PLANE_AND_3D,
    orders: [],
    variants: [],
  },
  'four-field': {
    label: 'Four fields',
    helps: "Accurate flow, and Poisson's ratios close to 0.5.",
    source:
      'Oyarzúa and others, "Error analysis of a conforming and locking-free four-field formulation for the stationary Biot’s model"',
    analyses: PLANE_AND_3D,
    orders: [
      { value: 2, label: 'Linear pore pressure' },
      { value: 1, label: 'Pore pressure constant in each cell' },
    ],
    variants: [
      { value: 'raviart-thomas', label: 'Taylor-Hood with Raviart-Thomas flow' },
      { value: 'mini', label: 'MINI with BDM flow' },
    ],
  },
  'hu-zhang': {
    label: 'Hu-Zhang stresses',
    helps:
      'When stresses matter most: it solves for them directly, and they are in equilibrium in every cell. It takes several times as long.',
    source: 'Chen and Yang, "A new mixed finite element method for Biot consolidation equations"',
    analyses: ['plane-strain'],
    orders: [
      { value: 2, label: 'Quadratic pore pressure' },
      { value: 3, label: 'Cubic pore pressure' },
    ],
    variants: [],
  },
  rotation: {
    label: 'Rotations',
    helps: "Soil against rock or concrete that holds no water, and Poisson's ratios close to 0.5.",
    source:
      'Anaya, Khan, Mora and Ruiz-Baier, "Robust a posteriori error analysis for rotation-based formulations of the elasticity/poroelasticity coupling"',
    analyses: PLANE_AND_3D,
    orders: [
      { value: 2, label: 'Quadratic (k = 1)' },
      { value: 1, label: 'Linear (k = 0)' },
    ],
    variants: [],
  },
  multiphysics: {
    label: 'Multiphysics',
    helps:
      'Specimens and bodies with no supports at all, under loads that balance. On supported ground it is much like Taylor-Hood.',
    source: 'Feng, Ge and Li, "Multiphysics finite element methods for a poroelasticity model"',
    analyses: PLANE_AND_3D,
    orders: [],
    variants: [
      { value: 'coupled', label: 'Coupled' },
      { value: 'decoupled', label: 'Decoupled (coarse grids and short runs only)' },
    ],
  },
  'semi-analytical': {
    label: 'Semi-analytical',
    helps:
      'Preloads over drains in level layers, in a moment and with no mesh. It neglects sideways flow and changes of total stress, so check a final design by Taylor-Hood.',
    source: 'Zhao, "Improvement of semi-analytic method for consolidation of foundation with sand drains"',
    analyses: ['plane-strain', 'axisymmetric', '3d'],
    orders: [],
    variants: [
      { value: 'extended', label: 'With vertical drainage and ramps' },
      { value: 'as-published', label: 'As published' },
    ],
  },
};

/** The method's order and variant, or their defaults. Undefined where the formulation has no such choice. */
export function choicesOf({ formulation, order, variant }: Method): Pick<Method, 'order' | 'variant'> {
  const { orders, variants } = METHODS[formulation];
  return { order: order ?? orders[0]?.value, variant: variant ?? variants[0]?.value };
}

/** What a run was solved by. Bricks have an element of their own in place of Taylor-Hood's. */
export type MethodUsed = Omit<Method, 'solver'> & { element?: 'brick' };

export function methodUsed({ method, mesh }: Model): MethodUsed {
  const { formulation, flowRefinement } = method;
  const used = { formulation, flowRefinement, ...choicesOf(method) };
  return mesh.element === 'brick' ? { ...used, element: 'brick' } : used;
}

/** In an engineer's words. `details` is empty where the formulation has no choices. */
export function describeMethod(method: MethodUsed): { name: string; details: string } {
  if (method.element === 'brick') return { name: 'Equal-order bricks', details: '' };
  const { label, orders, variants } = METHODS[method.formulation];
  const details = [
    orders.find(({ value }) => value === method.order)?.label,
    variants.find(({ value }) => value === method.variant)?.label,
    method.flowRefinement ? `Flow cells ${2 ** method.flowRefinement} times finer` : undefined,
  ];
  return { name: label, details: details.filter(Boolean).join(' · ') };
}
