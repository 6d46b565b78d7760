/** The tornado chart of a parameter study. Like `plotOption`, it needs no DOM. */
import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { Outcome } from '../model/schema/study';
import { valueIn } from '../sampling/outcomes';
import { tornadoOf } from '../sampling/statistics';
import type { ParameterStudy } from '../sampling/types';
import { init } from './engine';
import { formatNumber } from './format';
import type { Picture } from './image';
import { PALETTES } from './palette';
import type { PlotStyle } from './plot-option';
import type { Quantities } from './quantities';
import { caseText, outcomeLabel, OUTCOMES } from './study-tables';
import { ticksWithin } from './ticks';

/** In sizes of the font: a parameter's row, the room above and below the rows, and that for the names. */
const ROW = 4;
const [ABOVE, BELOW] = [2.2, 3.8];
const NAMES = 12;
/** Beside the longest bar, for its label, as a share of the span of all bars. */
const MARGIN = 0.55;

export function tornadoHeight({ parameters }: ParameterStudy, fontSize: number): number {
  return Math.round((ROW * parameters.length + ABOVE + BELOW) * fontSize);
}

/** Each parameter has two bars from the base case, labelled with its value and the outcome. */
export function tornadoOption(
  study: ParameterStudy,
  outcome: Outcome,
  { quantities, theme, fontSize = 11 }: PlotStyle,
): EChartsOption {
  const palette = PALETTES[theme];
  const { kind } = OUTCOMES[outcome.quantity];
  const swings = tornadoOf(study, outcome);
  const parameters = swings.flatMap(({ path }) => study.parameters.filter((other) => other.path === path));
  const shown = (value: number): number => quantities.toDisplay(value, kind);
  const base = valueIn(study.cases[0], outcome, study.times);
  const known = [base, ...swings.flatMap(({ low, high }) => [low.outcome, high.outcome])].flatMap((value) =>
    value === null ? [] : [shown(value)],
  );
  const [least, most] = known.length ? [Math.min(...known), Math.max(...known)] : [0, 0];
  // Differences in the last figures are not blown up to fill the chart.
  const span = Math.max(most - least, 0.02 * Math.max(-least, most), 1e-6);
  const [min, max] = [least - MARGIN * span, most + MARGIN * span];
  const ticks = ticksWithin(min, max, 6).filter((tick) => tick >= 0 || least < 0);

  const bars = swings.flatMap((swing, row) =>
    [swing.low, swing.high].map((end, side): LineSeriesOption => {
      const from = shown(base ?? end.outcome ?? 0);
      const to = end.outcome === null ? (base === null ? (min + max) / 2 : from) : shown(end.outcome);
      const level = row + (side ? 0.18 : -0.18);
      const result = caseText(study, study.cases[end.case], outcome, quantities);
      const label = {
        show: true,
        position: to < from ? ('left' as const) : ('right' as const),
        color: palette.text,
        fontSize,
        opacity: 1,
        formatter: () => `${quantities.text(end.value, parameters[row].kind)} → ${result}`,
      };
      return {
        type: 'line',
        silent: true,
        data: [[base === null ? to : from, level], { value: [to, level], label }],
        color: palette.series[side],
        symbol: 'rect',
        symbolSize: [1, 1.25 * fontSize],
        lineStyle: { width: 1.25 * fontSize, cap: 'butt' },
      };
    }),
  );
  const baseText = quantities.within(base, valueIn(study.cases[0].errors, outcome, study.times), kind);
  const baseLine: LineSeriesOption = {
    type: 'line',
    markLine: {
      silent: true,
      symbol: 'none',
      precision: 20,
      lineStyle: { color: palette.text, type: 'solid', width: 1 },
      label: { position: 'start', color: palette.text, fontSize, formatter: () => `Base case: ${baseText}` },
      data: base === null ? [] : [{ xAxis: shown(base) }],
    },
  };
  const rows = [...swings.keys()];
  return {
    animation: false,
    textStyle: { fontFamily: "'Inter Variable', Inter, Arial, sans-serif" },
    grid: {
      left: (NAMES + 1.5) * fontSize,
      right: fontSize,
      top: ABOVE * fontSize,
      bottom: BELOW * fontSize,
    },
    xAxis: {
      type: 'value',
      min,
      max,
      name: quantities.heading(outcomeLabel(outcome, quantities), kind),
      nameLocation: 'middle',
      nameGap: 2.2 * fontSize,
      nameTextStyle: { color: palette.text, fontSize, fontWeight: 500 },
      axisLine: { show: true, onZero: false, lineStyle: { color: palette.axis } },
      axisTick: { show: false, customValues: ticks },
      splitLine: { lineStyle: { color: palette.grid } },
      axisLabel: {
        color: palette.muted,
        fontSize,
        customValues: ticks,
        formatter: (at: number) => formatNumber(at, 6),
      },
    },
    yAxis: {
      type: 'value',
      inverse: true,
      min: -0.5,
      max: swings.length - 0.5,
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { show: false },
      axisLabel: {
        color: palette.text,
        fontSize,
        width: NAMES * fontSize,
        overflow: 'break',
        customValues: rows,
        formatter: (row: number) => parameters[row]?.label ?? '',
      },
    },
    series: [...bars, baseLine],
  };
}

/** As it would be printed, whatever the theme. */
export function tornadoPicture(
  study: ParameterStudy,
  outcome: Outcome,
  quantities: Quantities,
  width = 1000,
): Picture {
  const fontSize = 14;
  const height = tornadoHeight(study, fontSize);
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  const option = tornadoOption(study, outcome, { quantities, theme: 'light', fontSize });
  chart.setOption({ ...option, backgroundColor: PALETTES.light.surface });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return { svg, width, height };
}
