import { init } from 'echarts';
import { expect, test } from 'vitest';
import { consolidationChart, settlementChart } from '../../src-renderer/charts/run-charts';
import { timeChartOption } from '../../src-renderer/charts/time-chart';
import { PALETTES } from '../../src-renderer/ui/palette';
import { Quantities } from '../../src-renderer/ui/quantities';

const run = {
  probes: [{ name: '<b>{a|toe}' }],
  curve: [0, 1, 10, 100].map((time, i) => ({
    time,
    probes: [{ settlement: 0.1 * i, ux: 0, excessPorePressure: 0 }],
    largestSettlement: 0.1 * i,
    degreeBySettlement: i / 3,
    degreeByPressure: null,
  })),
};
const style = {
  quantities: new Quantities(),
  palette: PALETTES.light,
  scale: 'log',
  endTime: 100,
  cursor: 10,
};

function draw(chart) {
  const drawing = init(null, null, { renderer: 'svg', ssr: true, width: 600, height: 300 });
  drawing.setOption(timeChartOption(chart, style));
  const heights = [0, 100].map((value) => drawing.convertToPixel({ yAxisIndex: 0 }, value));
  const svg = drawing.renderToSVGString();
  drawing.dispose();
  return { svg, heights };
}

test('settlement is drawn downward in mm, with names as text and no DOM', () => {
  const { svg, heights } = draw(settlementChart(run));
  expect(heights[1]).toBeGreaterThan(heights[0]);
  for (const text of ['Settlement (mm)', '>300<', '&lt;b&gt;{a|toe}']) expect(svg).toContain(text);
});

test('both degrees of consolidation are labelled', () => {
  const { svg } = draw(consolidationChart(run));
  for (const text of ['By settlement', 'By pore pressure']) expect(svg).toContain(text);
});

test('time zero is left off a log axis only', () => {
  const first = (scale) => timeChartOption(settlementChart(run), { ...style, scale }).series[0].data[0];
  expect([first('log'), first('linear')]).toEqual([
    [1, 100],
    [0, 0],
  ]);
});
