/** A preload design in words and tables, the same in the window, the terminal and a report. */
import type { Measure, Target } from '../drains/design/brief';
import type { Compared, DesignCheck } from '../drains/design/check';
import type { Appraisal } from '../drains/design/findings';
import type { HandLayer } from '../drains/design/hand-calculation';
import type { Answer, Unknown } from '../drains/design/search';
import { formatNumber } from './format';
import type { Quantities, QuantityKind } from './quantities';

export interface Fact {
  label: string;
  value: string;
}

/** A line of the hand calculation. */
export interface Step extends Fact {
  formula: string;
  /** The values that it brings in, or ''. */
  given: string;
}

export const RESIDUAL_MEANING =
  'Residual settlement is what is still to come under the permanent load after the surcharge comes off and the pumps stop. Linear soil rebounds too much when it is unloaded, and stability is not checked.';

const KINDS: Record<Measure, QuantityKind> = {
  degree: 'percent',
  preloadDegree: 'percent',
  residualSettlement: 'displacement',
};

const MEASURES: Record<Measure, string> = {
  degree: 'Degree, of the permanent load',
  preloadDegree: 'Degree, of the whole preload',
  residualSettlement: 'Residual settlement',
};

function amount(measure: Measure, value: number, units: Quantities): string {
  const text = units.text(value, KINDS[measure]);
  if (measure === 'residualSettlement') return `a residual settlement of ${text}`;
  return `${text} of the ${measure === 'degree' ? 'permanent load' : 'preload'}’s consolidation`;
}

export function targetText({ measure, value, time }: Target, units: Quantities): string {
  return `${amount(measure, value, units)} in ${units.text(time, 'time', 4)}`;
}

export function verdictText({ target, standing, meetsTarget }: Appraisal, units: Quantities): string {
  const reached = targetText({ ...target, value: standing[target.measure] }, units);
  return `${meetsTarget ? 'Meets' : 'Misses'} the target of ${units.text(target.value, KINDS[target.measure])}: ${reached}.`;
}

const UNKNOWNS: Record<
  Unknown,
  { kind: QuantityKind; found: string; none: string; limit: string; remedy: string }
> = {
  spacing: {
    kind: 'length',
    found: 'The widest spacing that meets the target is',
    none: 'No drains are needed: without them there is',
    limit: 'No spacing meets the target: even at',
    remedy: 'Deepen the drains, add surcharge or allow more time.',
  },
  surcharge: {
    kind: 'pressure',
    found: 'The least surcharge that meets the target is',
    none: 'No surcharge is needed: without one there is',
    limit: 'No surcharge meets the target: even at',
    remedy: 'Close up or deepen the drains, or allow more time.',
  },
  time: {
    kind: 'time',
    found: 'The target is met after',
    none: 'No wait is needed: there is',
    limit: 'No wait meets the target: even after',
    remedy: 'Add surcharge or vacuum.',
  },
};

/** A solved value to three figures in the unit shown, rounded to the side that meets the target. */
export function safelyRounded(unknown: Unknown, value: number, units: Quantities): number {
  const { kind } = UNKNOWNS[unknown];
  const shown = units.toDisplay(value, kind);
  if (shown === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(shown)) - 2);
  const count = unknown === 'spacing' ? Math.floor(shown / step + 1e-9) : Math.ceil(shown / step - 1e-9);
  return units.fromDisplay(Number((count * step).toPrecision(4)), kind);
}

export function answerText(unknown: Unknown, answer: Answer, { measure }: Target, units: Quantities): string {
  const { kind, found, none, limit, remedy } = UNKNOWNS[unknown];
  if (answer.value !== null)
    return `${found} ${units.text(safelyRounded(unknown, answer.value, units), kind)}.`;
  const reached = amount(measure, answer.standing[measure], units);
  if (answer.limit === null) return `${none} ${reached}.`;
  const end = kind === 'time' ? units.instant(answer.limit) : units.text(answer.limit, kind);
  const why =
    unknown === 'surcharge' && measure === 'preloadDegree'
      ? ' Surcharge does not hasten its own consolidation.'
      : '';
  return `${limit} ${end} there is ${reached}.${why} ${remedy}`;
}

export function standingFacts({ standing, finalSettlement, target }: Appraisal, units: Quantities): Fact[] {
  const measures: Measure[] =
    finalSettlement > 0 ? ['degree', 'preloadDegree', 'residualSettlement'] : ['preloadDegree'];
  return [
    {
      label: `Settlement at ${units.text(target.time, 'time', 4)}`,
      value: units.text(standing.settlement, 'displacement'),
    },
    ...measures.map((measure) => ({
      label: MEASURES[measure],
      value: units.text(standing[measure], KINDS[measure]),
    })),
    ...(finalSettlement > 0
      ? [{ label: 'Final, under the permanent load', value: units.text(finalSettlement, 'displacement') }]
      : []),
  ];
}

export function layerName(
  { regions }: Appraisal,
  { region, from, to }: HandLayer,
  units: Quantities,
): string {
  return `${regions[region]}, ${units.number(from, 'length')} to ${units.text(to, 'length')}`;
}

/** The treated layer that settles most. */
export function leadingLayer({ hand: { layers } }: Appraisal): HandLayer {
  return layers
    .filter(({ treated }) => treated)
    .reduce((most, layer) => (layer.share > most.share ? layer : most));
}

/** For one treated layer, and then for the ground as a whole. */
export function handSteps(
  { hand, choices, drain, target, standing }: Appraisal,
  layer: HandLayer,
  units: Quantities,
): Step[] {
  const number = (value: number): string => formatNumber(value, 4);
  const percent = (value: number): string => units.text(value, 'percent');
  const days = (value: number): string => units.text(value, 'time', 4);
  const { smear, dischargeCapacity } = drain;
  const smeared = `kh/ks = ${formatNumber(smear?.ratio)}, s = ${formatNumber(hand.s)}`;
  const smearing =
    smear?.profile === 'constant' ? `≈ (kh/ks − 1) ln s; ${smeared}` : `${smear?.profile} smear; ${smeared}`;
  const well = `2πL² kh (1 − 1/n²) / 3qw; kh = ${units.text(layer.kh, 'permeability')}, qw = ${units.text(dischargeCapacity, 'discharge')}`;
  const path =
    hand.drainagePath === null
      ? 'no face drains'
      : `cv t / H²; cv = ${units.text(hand.cv, 'diffusivity')}, H = ${units.text(hand.drainagePath, 'length')}`;
  const waited = hand.radialTime < hand.time ? `, t = ${days(hand.radialTime)} of draining` : '';
  const steps: [label: string, formulaAndGiven: string, value: string][] = [
    ['re', `${choices.pattern === 'square' ? 0.564 : 0.525} × spacing`, units.text(hand.re, 'length', 4)],
    ['n', `re / rw; rw = ${units.text(hand.rw, 'displacement')}`, number(hand.n)],
    ['μ ideal', 'n² ln n / (n² − 1) − ¾ + 1/4n²', number(hand.idealFactor)],
    ['μ smear', smear ? smearing : 'no smear', number(hand.smearFactor)],
    ['μ well', dischargeCapacity ? well : 'no well resistance', number(layer.wellFactor)],
    ['μ', 'ideal + smear + well', number(layer.drainFactor)],
    [
      't',
      `${number(target.time)} − ${number(target.time - hand.time)}; counted from the mean time of loading`,
      days(hand.time),
    ],
    ['Th', `ch t / 4re²; ch = ${units.text(layer.ch, 'diffusivity')}${waited}`, number(layer.Th)],
    ['Uh', '1 − exp(−8 Th / μ)', percent(layer.Uh)],
    ['Tv', path, number(hand.Tv)],
    ['Uv', 'Terzaghi, the layers as one', percent(hand.Uv)],
    ['U', '1 − (1 − Uh)(1 − Uv)', percent(layer.U)],
    [
      'U, all',
      `weighted by mv × thickness; the design: ${percent(standing.preloadDegree)} of the whole preload`,
      percent(hand.U),
    ],
  ];
  return steps.map(([label, text, value]) => {
    const [formula, given = ''] = text.split('; ');
    return { label, formula, given, value };
  });
}

/** Thin spaces group the digits, since a comma reads as a decimal point in half the world. */
function grouped(value: number): string {
  return value < 1e4 ? formatNumber(value) : value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, '\u202f');
}

export function billFacts({ bill, currency }: Appraisal, units: Quantities): Fact[] {
  const { plan, mirrored, cost } = bill;
  const size = (value: number, kind: QuantityKind): string =>
    `${grouped(units.toDisplay(value, kind))} ${units.symbol(kind)}`;
  const money = (value: number | null): string =>
    value === null ? 'no rate' : `${grouped(value)} ${currency}`.trim();
  const items = Object.entries({
    Drains: cost.drain,
    Surcharge: cost.fill,
    Vacuum: cost.vacuum,
    Mobilisation: cost.mobilisation,
  });
  const isWhole = items.every(([, value]) => value !== null);
  const costs = [
    ...items.filter(([, value]) => value !== 0).map(([item, value]) => [`${item}, cost`, money(value)]),
    [isWhole ? 'Total cost' : 'Total of those with rates', money(cost.total)],
  ];
  return [
    [
      mirrored ? 'Treated, with its mirror image' : 'Treated ground',
      `${units.number(plan[0], 'length')} × ${units.text(plan[1], 'length')}`,
    ],
    ['Number of drains', grouped(bill.drainCount)],
    ['Length of drain', size(bill.drainLength, 'length')],
    ...(bill.fillVolume > 0
      ? [[`Surcharge fill, ${units.text(bill.fillHeight, 'length')} high`, size(bill.fillVolume, 'volume')]]
      : []),
    ...(cost.total > 0 ? costs : []),
  ].map(([label, value]) => ({ label, value }));
}

export interface CheckRow {
  label: string;
  design: string;
  run: string;
  difference: string;
}

export function checkRows(check: DesignCheck, { measure }: Target, units: Quantities): CheckRow[] {
  const rows: [string, Compared | null, QuantityKind][] = [
    ['Settlement before removal', check.settlement, 'displacement'],
    ['Final, under the permanent load', check.finalSettlement, 'displacement'],
    [MEASURES.residualSettlement, check.residualSettlement, 'displacement'],
    [MEASURES[measure], measure === 'residualSettlement' ? null : check.target, 'percent'],
  ];
  return rows.flatMap(([label, compared, kind]) => {
    if (!compared) return [];
    const { design, run, error } = compared;
    const difference = (run > design ? '+' : '') + units.text(run - design, kind, 2).replace('%', 'points');
    return [{ label, design: units.text(design, kind), run: units.within(run, error, kind), difference }];
  });
}

export const CHECK_VERDICTS: Record<DesignCheck['verdict'], string> = {
  met: 'Finite elements meet the target',
  marginal: 'The target is within the error bar',
  missed: 'Finite elements miss the target',
};
