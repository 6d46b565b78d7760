import { expect, test } from 'vitest';
import { init } from '../../../src-solver/figures/engine';
import { figurePicture } from '../../../src-solver/figures/image';
import { readCurve } from '../../../src-solver/figures/plot';
import { plotOption } from '../../../src-solver/figures/plot-option';
import { delimitedText, figureColumns } from '../../../src-solver/figures/table';
import { Quantities } from '../../../src-solver/figures/quantities';

const quantities = new Quantities();
const style = { quantities, theme: 'light', cursor: 10 };
const curve = (name, run, times) => ({
  name,
  run,
  colour: 0,
  points: times.map((t) => [t, 0.03 * Math.sqrt(t)]),
});
const plotOn = (scale, curves = [curve('<b>{a|toe}', 0, [0, 1, 16, 100])]) => ({
  title: 'Settlement against time',
  argument: { label: 'Time', kind: 'time', scale, range: [scale === 'log' ? 1 : 0, 100] },
  value: { label: 'Settlement', kind: 'displacement', downward: true },
  curves,
});
const figureOf = (plot, runs = ['Run 1']) => ({
  title: plot.title,
  plots: [plot],
  runs,
  notes: [],
  quantities,
});

function pixels(plot) {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 600, height: 300 });
  const option = plotOption(plot, style);
  chart.setOption(option);
  const found = option.series[0].data.map((point) =>
    chart.convertToPixel({ seriesIndex: 0 }, point.slice(0, 2)),
  );
  chart.dispose();
  return found;
}

test('settlement that grows as the root of time is a straight line downward on a root axis', () => {
  const [[x0, y0], ...rest] = pixels(plotOn('root'));
  const slopes = rest.map(([x, y]) => (y - y0) / (x - x0));
  expect(slopes[0]).toBeGreaterThan(0);
  for (const slope of slopes) expect(slope).toBeCloseTo(slopes[0], 9);
});

test('a log axis leaves out time zero and spaces decades evenly', () => {
  const xs = pixels(plotOn('log', [curve('a', 0, [0, 1, 10, 100])])).map(([x]) => x);
  expect(xs).toHaveLength(3);
  expect(xs[2] - xs[1]).toBeCloseTo(xs[1] - xs[0], 9);
});

test('depth runs down the page, with the value across', () => {
  const argument = { label: 'Depth', kind: 'length', downward: true, range: [0, 100] };
  const [top, , , bottom] = pixels({ ...plotOn('linear'), argument, upright: true });
  expect(bottom[1]).toBeGreaterThan(top[1]);
  expect(bottom[0]).toBeGreaterThan(top[0]);
});

test('runs differ by the style of their lines', () => {
  const curves = [0, 1, 2].map((run) => curve('toe', run, [0, 1]));
  const { series } = plotOption(plotOn('linear', curves), style);
  expect(new Set(series.slice(0, 3).map(({ lineStyle }) => String(lineStyle.type))).size).toBe(3);
});

test('a saved image has its title, key, layers and units, with names as text', () => {
  const bands = [{ name: '{c} & clay', colour: '#cdb48c', from: 0, to: 100 }];
  const figure = {
    ...figureOf({ ...plotOn('root'), bands }, ['Run 1', 'Run 2 (out of date)']),
    quantities: new Quantities('us'),
  };
  const { svg } = figurePicture(figure, 'Job <7>');
  const wanted = [
    'Settlement against time',
    'Settlement (in)',
    '&#60;b&#62;{a|toe}',
    '{c} &amp; clay',
    'out of date',
    '>81<',
  ];
  for (const text of wanted) expect(svg).toContain(text);
  expect(svg).not.toMatch(/<b>|<7>/);
});

test('runs with different steps get columns of their own', () => {
  const figure = figureOf(plotOn('linear', [curve('toe', 0, [1, 2]), curve('toe', 1, [4])]), ['A', 'B']);
  expect(delimitedText(figureColumns(figure), quantities, '\t').split('\r\n')).toEqual([
    'Time (days)\ttoe, A: Settlement (mm)\tTime (days)\ttoe, B: Settlement (mm)',
    '1\t30\t4\t60',
    '2\t42.42640687\t\t',
    '',
  ]);
});

test.each(['=1+1', '+x', '-2 m', '@a', '\t=a', ' =a', '=a\n"=b",=c'])(
  '%j stays text in a spreadsheet',
  (name) => {
    const columns = figureColumns(figureOf(plotOn('linear', [curve(name, 0, [1])])));
    expect(delimitedText(columns, quantities, '\t')).toMatch(/^Time \(days\)\t"?'[^\t\n]+\r\n1\t30\r\n$/);
    expect(delimitedText(columns, quantities, ',')).toMatch(/^"Time \(days\)","'([^"\n]|"")+"\r\n1,30\r\n$/);
  },
);

test('a curve is read after a jump, and not across a gap or beyond its end', () => {
  const points = [0, 0, 2, 3, 4].map((at, i) => [at, [0, 10, 20, null, 5][i]]);
  expect([-1, 0, 1, 2.5, 5].map((at) => readCurve(points, at)?.value)).toEqual([
    undefined,
    10,
    15,
    undefined,
    undefined,
  ]);
});

const banded = { ...curve('toe', 0, [0, 1, 4, 9, 16, 25]), errors: [0.01, 0.01, 0.02, null, 0.03, 0.04] };

test.each([
  ['root', [0, 1, 2, 2, 1, 0], [10, 40, 80, 40, 20, -10]],
  ['log', [0, Math.log10(4), Math.log10(4), 0], [40, 80, 40, 20]],
])(
  'on a %s axis a band lies its error either side of the curve, and breaks where there is none',
  (scale, along, across) => {
    const [, first, second] = plotOption(plotOn(scale, [banded]), style).series;
    expect(first.data.map(([x]) => x)).toEqual(along);
    expect(first.data.map(([, y]) => Math.round(y))).toEqual(across);
    expect(second.data.map(([, y]) => Math.round(y))).toEqual([150, 190, 110, 90]);
    const { svg } = figurePicture(figureOf(plotOn(scale, [banded])), '');
    expect(svg).toContain('± numerical error');
    expect(svg).not.toContain('NaN');
  },
);

test('errors are saved in a column of their own, at the same times as their values', () => {
  const figure = { ...figureOf(plotOn('linear', [banded])), outputTimes: [4, 9] };
  expect(delimitedText(figureColumns(figure, true), quantities, '\t').split('\r\n')).toEqual([
    'Time (days)\ttoe: Settlement (mm)\ttoe: Settlement, ± numerical error (mm)',
    '4\t60\t20',
    '9\t90\t',
    '',
  ]);
});
