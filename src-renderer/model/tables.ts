import { boundariesOf, boundaryName, loadName } from '../../src-solver/model/boundaries';
import { soilProperties, type SoilProperties } from '../../src-solver/model/properties';
import type { Boundary, Load, Model, Place } from '../../src-solver/model/schema';
import type { Quantities, QuantityKind } from '../ui/quantities';
import type { Column } from '../ui/types';
import { materialColour } from './drawing';

/** Rows are indices into the model's list, so that tables of different things have one type. */
export interface ModelTable {
  label: string;
  rows: number[];
  columns: Column<number>[];
}

function table(label: string, list: unknown[], columns: Column<number>[]): ModelTable {
  return { label, rows: list.map((_, i) => i), columns };
}

function quantity(
  units: Quantities,
  heading: string,
  kind: QuantityKind,
  of: (i: number) => number,
): Column<number> {
  const text = (i: number): string => units.number(of(i), kind, kind === 'length' ? 7 : 3);
  return { heading, unit: units.symbol(kind), numeric: true, text };
}

function describePlace(on: Place, units: Quantities): string {
  return typeof on === 'string' ? on : on.map((point) => units.point(point)).join(' to ');
}

function describeHistory({ history }: Load, units: Quantities): string {
  if (!history) return 'In full at time 0';
  return history
    .map(([time, factor]) => `${units.text(factor, 'percent')} at ${units.instant(time)}`)
    .join('\n');
}

function describeSupport({ fix = [], displacement = {} }: Boundary, units: Quantities): string {
  const moved = Object.entries(displacement).map(
    ([axis, by]) => `Moved ${units.text(by, 'displacement')} in ${axis}`,
  );
  return [...(fix.length ? [`Fixed in ${fix.join(' and ')}`] : []), ...moved].join(', ') || 'Free';
}

function describeFlow({ excessPorePressure, inflow }: Boundary, units: Quantities): string {
  if (excessPorePressure === 0) return 'Drained';
  if (excessPorePressure !== undefined) return `Held at ${units.text(excessPorePressure, 'pressure')}`;
  return inflow === undefined ? 'Sealed' : `Inflow of ${units.text(inflow, 'flux')}`;
}

export function modelTables(model: Model, units: Quantities): ModelTable[] {
  const { regions, loads } = model;
  const names = Object.keys(model.materials);
  const boundaries = boundariesOf(model);
  const soil = (i: number): SoilProperties =>
    soilProperties(model.materials[names[i]], model.water.unitWeight);
  const levels = (i: number): number[] => regions[i].polygon.map((point) => point[1]);
  return [
    table('Materials', names, [
      { heading: 'Name', text: (i) => names[i], swatch: (i) => materialColour(model, names[i]) },
      quantity(units, 'E′', 'modulus', (i) => soil(i).E),
      quantity(units, 'ν′', 'number', (i) => soil(i).nu),
      quantity(units, 'Eoed', 'modulus', (i) => soil(i).Eoed),
      quantity(units, 'kh', 'permeability', (i) => soil(i).kh),
      quantity(units, 'kv', 'permeability', (i) => soil(i).kv),
      quantity(units, 'cv', 'diffusivity', (i) => soil(i).cv),
    ]),
    table('Regions', regions, [
      { heading: 'Name', text: (i) => regions[i].name },
      {
        heading: 'Material',
        text: (i) => regions[i].material,
        swatch: (i) => materialColour(model, regions[i].material),
      },
      quantity(units, 'Top', 'length', (i) => Math.max(...levels(i))),
      quantity(units, 'Base', 'length', (i) => Math.min(...levels(i))),
    ]),
    table('Loads', loads, [
      { heading: 'Name', text: (i) => loadName(loads[i], i) + (loads[i].rigid ? ' (rigid)' : '') },
      { heading: 'On', unit: units.symbol('length'), text: (i) => describePlace(loads[i].on, units) },
      quantity(units, 'Pressure', 'pressure', (i) => loads[i].pressure),
      { heading: 'Applied', text: (i) => describeHistory(loads[i], units) },
    ]),
    table('Boundaries', boundaries, [
      { heading: 'Name', text: (i) => boundaryName(boundaries[i], i) },
      { heading: 'On', unit: units.symbol('length'), text: (i) => describePlace(boundaries[i].on, units) },
      { heading: 'Support', text: (i) => describeSupport(boundaries[i], units) },
      { heading: 'Water', text: (i) => describeFlow(boundaries[i], units) },
    ]),
  ];
}
