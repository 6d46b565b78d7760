import type { EChartsOption, LineSeriesOption, XAXisComponentOption } from 'echarts';
import { dateOf } from '../model/dates';
import { dateTicks } from './date-ticks';
import { formatNumber } from './format';
import { PALETTES, type ThemeName } from './palette';
import type { Quantities } from './quantities';
import { bandOutlines } from './error-bands';
import { BAND_OPACITY, colourOf, GUIDE_DASHES, RUN_DASHES } from './look';
import { axisOf, type Axis, type Band, type Curve, type Plot, type Point } from './plot';
import { SCALES } from './scales';

/** As a share of an axis. */
const HAIR = 0.005;
/** In the unit shown: a curve that stays below this is rounding, and is drawn flat. */
const NOISE = 1e-8;
/** The share of an axis that a layer needs for a line of text, and for each letter of its name. */
const LINE = 0.06;
const LETTER = 0.012;
/** Plots against time stand several abreast, so they are narrower. */
const STAGE_LETTER = 0.02;
/** More readings than this get smaller dots. */
const CROWD = 200;

export interface PlotStyle {
  quantities: Quantities;
  theme: ThemeName;
  fontSize?: number;
  /** The time shown on the contours, days. */
  cursor?: number;
}

type Style = PlotStyle & { fontSize: number };
type AxisOption = Omit<Extract<XAXisComponentOption, { type?: 'value' }>, 'mainType' | 'position'>;

function placeOn({ kind, scale = 'linear' }: Axis, value: number, { quantities }: Style): number {
  return SCALES[scale].place(quantities.toDisplay(value, kind));
}

/** A curve that passes zero or 100 % by less than a line's width does not earn another step of the axis. */
function fittedLimits({ kind, scale }: Axis, curves: Curve[], { quantities }: Style): AxisOption {
  if (scale === 'log') return {};
  const values = curves.flatMap(({ points }) => points.map(([, value]) => value ?? 0));
  const least = values.reduce((a, b) => Math.min(a, b), 0);
  const most = values.reduce((a, b) => Math.max(a, b), 0);
  if (quantities.toDisplay(most - least, kind) < NOISE) return { min: -1, max: 1 };
  const full = kind === 'percent' && most > 0.5 && most < 1 + HAIR;
  return {
    // A load that stays at the top of its axis would pass for the frame.
    boundaryGap: curves.some(({ backdrop }) => backdrop) ? [0, '2%'] : undefined,
    min: -least < HAIR * most ? 0 : undefined,
    max: full ? quantities.toDisplay(1, kind) : most < -HAIR * least ? 0 : undefined,
  };
}

function axisOption(axis: Axis, upright: boolean, style: Style): AxisOption {
  const { quantities, fontSize } = style;
  const { kind, range, start, scale = 'linear' } = axis;
  const palette = PALETTES[style.theme];
  const { place, value, ticks } = SCALES[scale];
  const shown = range?.map((limit) => quantities.toDisplay(limit, kind));
  const dates = start && range ? dateTicks(range, start).map((day) => placeOn(axis, day, style)) : undefined;
  const customValues = dates ?? (shown && ticks(shown[0], shown[1]).map(place));
  return {
    type: 'value',
    inverse: upright && axis.downward,
    name: start
      ? 'Date'
      : quantities.heading(axis.label, kind) + (scale === 'root' ? ', square-root scale' : ''),
    nameLocation: 'middle',
    nameGap: (upright ? 3.3 : 2.2) * fontSize,
    nameTextStyle: { color: palette.text, fontSize, fontWeight: 500 },
    min: shown && place(shown[0]),
    max: shown && place(shown[1]),
    axisLine: { show: true, onZero: false, lineStyle: { color: palette.axis } },
    axisTick: { show: false, customValues },
    splitLine: { lineStyle: { color: palette.grid } },
    axisLabel: {
      color: palette.muted,
      fontSize,
      hideOverlap: true,
      customValues,
      formatter: (at: number) =>
        start
          ? dateOf(quantities.fromDisplay(at, kind), start)
          : formatNumber(value(at), scale === 'linear' ? 9 : 6),
    },
  };
}

function line(plot: Plot, curve: Curve, style: Style): LineSeriesOption {
  const dashes = curve.guide ? GUIDE_DASHES : RUN_DASHES[curve.run];
  const isPath = Boolean(plot.paths) && !curve.guide;
  // Time zero has no place on a log axis. The third number is the argument as given, for the tooltip.
  const data = curve.points
    .filter(([argument]) => plot.argument.scale !== 'log' || argument > 0)
    .map(([argument, value]) => {
      const along = placeOn(plot.argument, argument, style);
      const across = value === null ? null : placeOn(axisOf(plot, curve), value, style);
      return plot.upright ? [across, along, argument] : [along, across, argument];
    });
  return {
    type: 'line',
    name: curve.name,
    data,
    yAxisIndex: curve.backdrop && plot.backdropAxis ? 1 : 0,
    z: curve.backdrop ? 2 : curve.envelope ? 3 : 4,
    color: colourOf(curve.colour, style.theme),
    showSymbol: data.length === 1 || isPath || (Boolean(plot.dotted) && !curve.guide),
    symbolSize: plot.dotted ? 0.55 * style.fontSize : 4,
    // A dot at its end tells which way a path runs.
    ...(isPath && {
      showAllSymbol: true,
      symbolSize: (_, { dataIndex }) => (dataIndex === data.length - 1 ? 0.7 * style.fontSize : 0),
    }),
    symbol: 'circle',
    emphasis: { disabled: true },
    lineStyle: {
      width: (curve.backdrop || curve.guide ? 0.1 : curve.envelope ? 0.28 : 0.16) * style.fontSize,
      type: dashes.length ? dashes : 'solid',
    },
    areaStyle: curve.backdrop && curve.run === 0 ? { opacity: 0.13 } : undefined,
    ...(curve.marks && {
      z: 5,
      showSymbol: true,
      showAllSymbol: true,
      symbol: curve.marks === 'hollow' ? 'emptyCircle' : 'circle',
      symbolSize: (data.length > CROWD ? 0.25 : 0.5) * style.fontSize,
      lineStyle: { width: 0 },
    }),
  };
}

/** The area under a line that goes out and comes back is the area within it, on any scale. */
function errorBands(plot: Plot, curve: Curve, style: Style): LineSeriesOption[] {
  return bandOutlines(curve, (argument) => plot.argument.scale !== 'log' || argument > 0).map((outline) => ({
    type: 'line',
    data: outline.map(([at, value]) => {
      const [along, across] = [placeOn(plot.argument, at, style), placeOn(plot.value, value, style)];
      return plot.upright ? [across, along, at] : [along, across, at];
    }),
    z: 2,
    silent: true,
    symbol: 'none',
    color: colourOf(curve.colour, style.theme),
    lineStyle: { width: 0 },
    areaStyle: { opacity: BAND_OPACITY },
    emphasis: { disabled: true },
    tooltip: { show: false },
  }));
}

/** The layers or stages, and the time cursor. */
function marks(
  { argument, upright, bands = [], unnamedBands, ownKey }: Plot,
  style: Style,
): LineSeriesOption {
  const { cursor, fontSize } = style;
  const palette = PALETTES[style.theme];
  const at = (value: number): object => ({ [upright ? 'yAxis' : 'xAxis']: placeOn(argument, value, style) });
  const [from, to] = argument.range ?? [0, 0];
  const share = (band: Band): number =>
    (placeOn(argument, band.to, style) - placeOn(argument, band.from, style)) /
    (placeOn(argument, to, style) - placeOn(argument, from, style));
  const letter = argument.kind === 'time' ? STAGE_LETTER : LETTER;
  const instants = bands
    .filter((band) => band.from === band.to)
    .map((band) => ({ ...at(band.from), lineStyle: { color: palette.axis, type: 'dashed' as const } }));
  const showCursor = argument.kind === 'time' && cursor !== undefined && cursor >= from && cursor <= to;
  return {
    type: 'line',
    markArea: {
      silent: true,
      z: 1,
      label: {
        position: upright ? 'insideTopRight' : argument.kind === 'time' ? 'top' : 'insideTop',
        color: palette.muted,
        fontSize,
      },
      data: bands
        .filter((band) => band.to > band.from)
        .map((band) => [
          {
            ...at(band.from),
            itemStyle: { color: band.colour, opacity: style.theme === 'dark' ? 0.14 : 0.24 },
            label: {
              show: !unnamedBands && !ownKey && share(band) > (upright ? LINE : letter * band.name.length),
              opacity: 1,
              formatter: () => band.name,
            },
          },
          at(band.to),
        ]),
    },
    markLine: {
      silent: true,
      symbol: 'none',
      // The default rounds the place to two decimals.
      precision: 20,
      label: { show: false },
      lineStyle: { color: palette.muted, type: 'solid', width: 1 },
      data: [...instants, ...(showCursor ? [at(cursor)] : [])],
    },
  };
}

/**
 * ECharts options for a plot. It needs no DOM, so saved images and reports draw the same chart. Names never go
 * through a template or rich text, where braces have a meaning.
 */
export function plotOption(plot: Plot, given: PlotStyle): EChartsOption {
  const style = { ...given, fontSize: given.fontSize ?? 11 };
  const { fontSize } = style;
  const { upright = false, backdropAxis } = plot;
  const fitted = (axis: Axis): AxisOption => ({
    ...axisOption(axis, !upright, style),
    ...(axis.range
      ? {}
      : fittedLimits(
          axis,
          plot.curves.filter((curve) => axisOf(plot, curve) === axis),
          style,
        )),
  });
  // A path's argument has no set range, so it is fitted as a value is.
  const transposed = plot.curves.map((curve) => ({
    ...curve,
    points: curve.points.map(([at]): Point => [at, at]),
  }));
  const argument = {
    ...axisOption(plot.argument, upright, style),
    ...(plot.paths && fittedLimits(plot.argument, transposed, style)),
  };
  const hasStages = plot.argument.kind === 'time' && Boolean(plot.bands?.length);
  const value = fitted(plot.value);
  const second =
    backdropAxis && plot.curves.some(({ backdrop }) => backdrop)
      ? [{ ...fitted(backdropAxis), nameGap: 2.8 * fontSize, splitLine: { show: false } }]
      : [];
  return {
    animation: false,
    textStyle: { fontFamily: "'Inter Variable', Inter, Arial, sans-serif" },
    grid: {
      left: 5.2 * fontSize,
      right: (second.length ? 4.4 : 1.8) * fontSize,
      top: (plot.ownKey || hasStages ? 2.2 : 1.2) * fontSize,
      bottom: 3.8 * fontSize,
    },
    legend: {
      show: plot.ownKey ?? false,
      selectedMode: false,
      top: 0.2 * fontSize,
      right: 1.8 * fontSize,
      padding: [2, 0],
      itemWidth: 1.4 * fontSize,
      itemHeight: fontSize,
      itemGap: 1.4 * fontSize,
      itemStyle: { opacity: 0 },
      textStyle: { color: PALETTES[style.theme].text, fontSize },
    },
    xAxis: upright ? value : argument,
    yAxis: [upright ? argument : value, ...second],
    series: [
      ...plot.curves.map((curve) => line(plot, curve, style)),
      ...plot.curves.flatMap((curve) => errorBands(plot, curve, style)),
      marks(plot, style),
    ],
  };
}
