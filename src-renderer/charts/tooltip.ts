import type { TooltipComponentOption } from 'echarts';
import { dateOf } from '../../src-solver/model/dates';
import { PALETTES, type ThemeName } from '../../src-solver/figures/palette';
import { colourOf } from '../../src-solver/figures/look';
import {
  axisOf,
  largestBeside,
  readCurve,
  type Figure,
  type Plot,
  type Point,
} from '../../src-solver/figures/plot';

const MOST_ROWS = 14;

function element(tag: string, className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/**
 * Every curve's value at the point nearest the pointer, with ≈ where it is read between a curve's own points.
 * Built from elements, never from markup, so that a name stays text.
 */
export function plotTooltip(
  plot: Plot,
  { quantities, runs }: Pick<Figure, 'quantities' | 'runs'>,
  theme: ThemeName,
): TooltipComponentOption {
  const palette = PALETTES[theme];
  return {
    trigger: 'axis',
    confine: true,
    transitionDuration: 0,
    backgroundColor: palette.surface,
    borderColor: palette.axis,
    axisPointer: { axis: plot.upright ? 'y' : 'x', lineStyle: { color: palette.axis } },
    formatter: (found) => {
      const [, , at] = [found].flat()[0].value as number[];
      const box = element('div', 'chart-tooltip numeric');
      const { kind, label, start } = plot.argument;
      const date = start ? `${dateOf(at, start)}, ` : '';
      const heading =
        kind === 'time' ? date + quantities.instant(at) : `${label}: ${quantities.text(at, kind, 4)}`;
      const stage =
        kind === 'time' &&
        plot.bands?.findLast(({ from, to }) => (from === to ? at === to : at > from && at <= to));
      box.append(element('strong', '', stage ? `${heading}, ${stage.name}` : heading));
      for (const curve of plot.curves.slice(0, MOST_ROWS)) {
        if (plot.dotted && curve.guide) continue;
        // A path may pass one argument many times, so only its own points are read.
        const points =
          plot.paths || plot.dotted || curve.marks
            ? curve.points.filter(([argument]) => argument === at)
            : curve.points;
        const read = readCurve(points, at);
        if (!read) continue;
        const swatch = element('i', '');
        swatch.style.background = colourOf(curve.colour, theme);
        const name = runs.length > 1 ? `${curve.name}, ${runs[curve.run]}` : curve.name;
        const errors = curve.points.map(([argument], i): Point => [argument, curve.errors?.[i] ?? null]);
        const rounding = { figures: 4, scale: curve.errors && largestBeside(plot, curve) };
        const value =
          (read.exact ? '' : '≈ ') +
          quantities.within(read.value, readCurve(errors, at)?.value, axisOf(plot, curve).kind, rounding);
        box.append(swatch, element('span', 'truncate', name), element('b', '', value));
      }
      return box;
    },
  };
}
