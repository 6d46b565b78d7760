import type { EChartsOption, LineSeriesOption } from 'echarts';
import { formatNumber } from '../ui/format';
import type { Palette } from '../ui/palette';
import type { Quantities, QuantityKind } from '../ui/quantities';

/** As a share of an axis. */
const HAIR = 0.005;

export type TimeScale = 'log' | 'linear';

export interface TimeSeries {
  name: string;
  /** Days and the value in base units. */
  points: [number, number | null][];
  /** Its place in the palette; without one it is drawn in the colour of text. */
  colour?: number;
  dashed?: boolean;
}

/** What a chart against time shows, apart from how it looks. */
export interface TimeChart {
  label: string;
  kind: QuantityKind;
  /** Values grow down the page, as settlement does. */
  downward?: boolean;
  series: TimeSeries[];
}

export interface TimeChartStyle {
  quantities: Quantities;
  palette: Palette;
  scale: TimeScale;
  /** The end of the analysis, days, so that the axis stands still while a curve grows. */
  endTime: number;
  /** Days. */
  cursor?: number;
  fontSize?: number;
  /** Leaves the coloured series out of the legend, where several charts share one key. */
  sharedKey?: boolean;
}

/** Time zero has no place on a log axis, so its points are left out there. */
function shownPoints(
  { points }: TimeSeries,
  kind: QuantityKind,
  { quantities, scale }: TimeChartStyle,
): [number, number | null][] {
  return points
    .filter(([time]) => scale !== 'log' || time > 0)
    .map(([time, value]) => [
      quantities.toDisplay(time, 'time'),
      value === null ? null : quantities.toDisplay(value, kind),
    ]);
}

function timeLimits({ series }: TimeChart, style: TimeChartStyle): { min?: number; max?: number } {
  const end = style.quantities.toDisplay(style.endTime, 'time');
  if (!(end > 0)) return {};
  if (style.scale === 'linear') return { min: 0, max: end };
  const first = series[0]?.points.find(([time]) => time > 0)?.[0] ?? style.endTime;
  const start = Math.min(style.quantities.toDisplay(first, 'time'), end / 10);
  return { min: 10 ** Math.floor(Math.log10(start) + 1e-9), max: 10 ** Math.ceil(Math.log10(end) - 1e-9) };
}

/** A curve that passes zero or 100 % by less than a line's width does not earn another step of the axis. */
function valueLimits({ series, kind }: TimeChart, quantities: Quantities): { min?: number; max?: number } {
  const values = series.flatMap(({ points }) => points.map(([, value]) => value ?? 0));
  const least = values.reduce((a, b) => Math.min(a, b), 0);
  const most = values.reduce((a, b) => Math.max(a, b), 0);
  return {
    min: -least < HAIR * most ? 0 : undefined,
    max: kind === 'percent' && most < 1 + HAIR ? quantities.toDisplay(1, kind) : undefined,
  };
}

function cursorLine(time: number, palette: Palette): LineSeriesOption {
  return {
    type: 'line',
    markLine: {
      silent: true,
      symbol: 'none',
      // The default rounds the place to two decimals.
      precision: 20,
      label: { show: false },
      lineStyle: { color: palette.muted, type: 'solid', width: 1 },
      data: [{ xAxis: time }],
    },
  };
}

/**
 * ECharts options for a chart against time. It needs no DOM, so reports can draw the same chart. Names go to
 * ECharts only as series names, never through a template or rich text, where braces have a meaning.
 */
export function timeChartOption(chart: TimeChart, style: TimeChartStyle): EChartsOption {
  const { quantities, palette, scale, cursor, fontSize = 11 } = style;
  const limits = timeLimits(chart, style);
  const axis = {
    nameLocation: 'middle',
    nameTextStyle: { color: palette.text, fontSize, fontWeight: 500 },
    axisLine: { show: true, onZero: false, lineStyle: { color: palette.axis } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: palette.grid } },
  } as const;
  const axisLabel = {
    color: palette.muted,
    fontSize,
    hideOverlap: true,
    formatter: (value: number) => formatNumber(value, 6),
  };
  const lines = chart.series.map((series): LineSeriesOption => ({
    type: 'line',
    name: series.name,
    data: shownPoints(series, chart.kind, style),
    color: series.colour === undefined ? palette.text : palette.series[series.colour % palette.series.length],
    showSymbol: series.points.length === 1,
    symbol: 'circle',
    emphasis: { disabled: true },
    lineStyle: { width: series.dashed ? 1.25 : 1.75, type: series.dashed ? 'dashed' : 'solid' },
  }));
  const showCursor = cursor !== undefined && (scale !== 'log' || cursor > 0);
  return {
    animation: false,
    textStyle: { fontFamily: "'Inter Variable', sans-serif" },
    grid: { left: 5.2 * fontSize, right: 1.8 * fontSize, top: 2.6 * fontSize, bottom: 3.8 * fontSize },
    legend: {
      type: 'scroll',
      data: chart.series
        .filter(({ colour }) => !style.sharedKey || colour === undefined)
        .map(({ name }) => name),
      top: 0.4 * fontSize,
      right: 1.8 * fontSize,
      padding: [4, 0],
      itemWidth: 1.6 * fontSize,
      itemHeight: fontSize,
      itemStyle: { opacity: 0 },
      inactiveColor: palette.axis,
      textStyle: { color: palette.text, fontSize },
      pageIconSize: 0.8 * fontSize,
      pageIconColor: palette.muted,
      pageIconInactiveColor: palette.grid,
      pageTextStyle: { color: palette.muted, fontSize },
    },
    xAxis: {
      ...axis,
      ...limits,
      type: scale === 'log' ? 'log' : 'value',
      name: quantities.heading('Time', 'time'),
      nameGap: 2.2 * fontSize,
      axisLabel: { ...axisLabel, showMaxLabel: scale === 'log' ? undefined : false },
    },
    yAxis: {
      ...axis,
      type: 'value',
      inverse: chart.downward ?? false,
      name: quantities.heading(chart.label, chart.kind),
      nameGap: 3.3 * fontSize,
      ...valueLimits(chart, quantities),
      splitNumber: 5,
      axisLabel,
    },
    series: showCursor ? [...lines, cursorLine(quantities.toDisplay(cursor, 'time'), palette)] : lines,
  };
}
