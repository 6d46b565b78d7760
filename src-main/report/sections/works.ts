/** What is done to the ground, and what holds and drains it. */
import type { Quantities } from '../../../src-solver/figures/quantities';
import { lengthText } from '../../../src-solver/figures/summary';
import { drainDiameter, influenceDiameter } from '../../../src-solver/drains/unit-cell';
import { boundariesOf, boundaryName, drainName, loadName } from '../../../src-solver/model/boundaries';
import type { Boundary, Drain, History, Model, Source, Stage } from '../../../src-solver/model/schema';
import { FACTORED } from '../../../src-solver/model/stages';
import { capitalised, note, present, table, textTable } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { alongAxes, areaText, historyText, isLong, placeText, pointsText } from './places';

const FACTOR_NAMES = { loads: 'Load', boundaries: 'Boundary', sources: 'Source', vacuum: 'Vacuum in' };

function sourceName({ name }: Source, index: number): string {
  return name || `source ${index + 1}`;
}

function changesOf(stage: Stage, units: Quantities): string {
  const named = (verb: string, names: string[] = []): string | false =>
    names.length > 0 && `${verb} ${names.join(', ')}`;
  const changes = present([
    named('Place', stage.place),
    named('Remove', stage.remove),
    named('Install', stage.install),
    ...FACTORED.flatMap((key) =>
      Object.entries(stage[key] ?? {}).map(
        ([name, factor]) => `${FACTOR_NAMES[key]} ${name} to ${units.text(factor, 'percent', 4)}`,
      ),
    ),
    ...Object.entries(stage.materials ?? {}).map(([region, soil]) => `Change ${region} to ${soil}`),
    stage.waterLevel !== undefined && `Water table to ${lengthText(stage.waterLevel, units)}`,
  ]);
  return changes.join('. ') || 'None';
}

function untilText({ until = {} }: Stage, units: Quantities): string {
  const { time, degreeBySettlement, degreeByPressure, excessPorePressure } = until;
  return present([
    time !== undefined && `day ${units.number(time, 'time', 5)}`,
    degreeBySettlement !== undefined && `${units.text(degreeBySettlement, 'percent')} by settlement`,
    degreeByPressure !== undefined && `${units.text(degreeByPressure, 'percent')} by pore pressure`,
    excessPorePressure !== undefined && `excess pressure under ${units.text(excessPorePressure, 'pressure')}`,
  ]).join(', or ');
}

function stageTable({ model, units, run }: Context): Block[] {
  const names = run.source.head.staging?.stages;
  return table('Stages', model.stages ?? [], [
    { heading: 'Stage', text: ({ name }, i) => name || names?.[i]?.name || `Stage ${i + 1}` },
    { heading: 'Type', text: ({ type }) => capitalised(type) },
    { heading: 'Changes', text: (stage) => changesOf(stage, units) },
    {
      heading: 'Made over',
      text: ({ duration }) =>
        duration ? units.text(duration, 'time', 5).replace(/^1 days/, '1 day') : 'At once',
    },
    { heading: 'Then waits until', text: (stage) => untilText(stage, units) },
  ]);
}

function loadTable({ loads }: Model, units: Quantities): Block[] {
  return table('Loads', loads, [
    { heading: 'Load', text: loadName },
    { heading: 'On', text: (load) => placeText(load, units) },
    {
      heading: 'Kind',
      text: ({ rigid, shape, taper }) =>
        present([
          rigid ? 'Rigid plate' : 'Flexible',
          shape && `factors ${shape.map((factor) => units.number(factor, 'number')).join(', ')} along it`,
          taper !== undefined && `tapered over ${lengthText(taper, units)}`,
        ]).join(', '),
    },
    { heading: 'Factor in time', text: ({ history }) => historyText(history, units) },
    {
      heading: 'Pressure',
      unit: units.symbol('pressure'),
      numeric: true,
      text: ({ pressure }) => units.number(pressure, 'pressure', 4),
    },
  ]);
}

function waterText({ excessPorePressure, inflow }: Boundary, units: Quantities): string {
  if (excessPorePressure === 0) return 'Drained';
  if (excessPorePressure !== undefined)
    return `Excess pressure ${units.text(excessPorePressure, 'pressure', 4)}`;
  return inflow === undefined ? '' : `Inflow ${units.text(inflow, 'flux', 4)}`;
}

function boundaryTable(model: Model, units: Quantities): Block[] {
  const support = ({ fix, displacement }: Boundary): string =>
    present([
      fix?.length ? `Fixed in ${fix.join(', ')}` : false,
      displacement && `Moved by ${alongAxes(displacement, (value) => units.text(value, 'displacement', 4))}`,
    ]).join('. ');
  return [
    ...table('Boundaries', boundariesOf(model), [
      { heading: 'Boundary', text: boundaryName },
      { heading: 'On', text: (boundary) => placeText(boundary, units) },
      { heading: 'Support', text: support },
      { heading: 'Water', text: (boundary) => waterText(boundary, units) },
      { heading: 'Factor in time', text: ({ history }) => historyText(history, units) },
    ]),
    note('An outer face is free to move and sealed against flow, unless a boundary says otherwise.'),
  ];
}

function sourceTable({ sources = [] }: Model, units: Quantities): Block[] {
  return table('Body forces and water sources', sources, [
    { heading: 'Source', text: sourceName },
    { heading: 'In', text: ({ regions }) => regions?.join(', ') ?? 'All the ground' },
    {
      heading: 'Body force',
      text: ({ bodyForce }) => alongAxes(bodyForce, (value) => units.text(value, 'unitWeight', 4)),
    },
    { heading: 'Water', text: ({ water }) => (water === undefined ? '' : units.text(water, 'rate', 4)) },
    { heading: 'Factor in time', text: ({ history }) => historyText(history, units) },
  ]);
}

function drainRows(drain: Drain, units: Quantities): string[][] {
  const { zone, area, line, depth, bottom, pattern, spacing, width, thickness, smear } = drain;
  const { dischargeCapacity, installed, vacuum, membrane, history } = drain;
  const small = (size: number | undefined): string => units.text(size, 'displacement');
  const rows: [string, string | false | undefined][] = [
    ['Treated ground', area ? capitalised(areaText(area, units)) : zone && pointsText(zone, units)],
    ['Along', line && pointsText(line, units)],
    ['Depth', depth !== undefined && lengthText(depth, units)],
    ['Level of the tips', bottom !== undefined && lengthText(bottom, units)],
    ['Spacing', spacing !== undefined && present([lengthText(spacing, units), pattern]).join(', ')],
    [
      'Diameter of influence',
      spacing !== undefined && !line && units.text(influenceDiameter(pattern, spacing), 'length'),
    ],
    ['Band', width !== undefined && `${small(width)} × ${small(thickness)}`],
    [
      width === undefined ? 'Diameter' : 'Equivalent diameter',
      drainDiameter(drain) > 0 && small(drainDiameter(drain)),
    ],
    [
      'Smear',
      smear
        ? `${small(smear.diameter)} across, kh/ks = ${units.number(smear.ratio, 'number')}, ${smear.profile}`
        : 'None',
    ],
    ['Discharge capacity', dischargeCapacity ? units.text(dischargeCapacity, 'discharge') : 'Unlimited'],
    ['Installed', installed !== undefined && `Day ${units.number(installed, 'time', 5)}`],
    [
      'Vacuum',
      Boolean(vacuum) && `${units.text(vacuum, 'pressure', 4)}, ${membrane ? 'with' : 'without'} a membrane`,
    ],
    ['Factor on the vacuum', historyText(history, units)],
  ];
  return rows.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

function historyTables(histories: { name: string; history?: History }[], units: Quantities): Block[] {
  return histories.flatMap(({ name, history = [] }) =>
    table(`History of ${name}`, isLong(history) ? history : [], [
      {
        heading: 'Time',
        unit: units.symbol('time'),
        numeric: true,
        text: ([time]) => units.number(time, 'time', 5),
      },
      { heading: 'Factor', numeric: true, text: ([, factor]) => units.number(factor, 'number', 4) },
    ]),
  );
}

export function worksBlocks(context: Context): Block[] {
  const { model, units } = context;
  const { loads, drains = [], sources = [] } = model;
  const histories = [
    ...loads.map((load, i) => ({ ...load, name: loadName(load, i) })),
    ...boundariesOf(model).map((boundary, i) => ({ ...boundary, name: boundaryName(boundary, i) })),
    ...sources.map((source, i) => ({ ...source, name: sourceName(source, i) })),
    ...drains.map((drain, i) => ({ ...drain, name: drainName(drain, i) })),
  ];
  const columns = [{ heading: 'Property' }, { heading: 'Value' }];
  const timing = present([
    histories.some(({ history }) => history) &&
      'A factor in time is linear between its points, zero before the first and constant after the last.',
    loads.some(({ history }) => !history) &&
      'A load with no factor in time acts in full from day 0, unless a stage sets it.',
  ]);
  return [
    ...stageTable(context),
    ...loadTable(model, units),
    ...(timing.length > 0 ? [note(timing.join(' '))] : []),
    ...sourceTable(model, units),
    ...drains.flatMap((drain, i) =>
      textTable(`Drains: ${drainName(drain, i)}`, { columns, rows: drainRows(drain, units) }),
    ),
    ...boundaryTable(model, units),
    ...historyTables(histories, units),
  ];
}
