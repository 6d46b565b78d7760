import type { TooltipComponentOption } from 'echarts';
import { formatNumber } from '../ui/format';
import type { Palette } from '../ui/palette';

function element(tag: string, className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** Built from elements, never from markup, so that a name stays text. `units` are those of x and y. */
export function axisTooltip(palette: Palette, units: [string, string]): TooltipComponentOption {
  return {
    trigger: 'axis',
    confine: true,
    transitionDuration: 0,
    backgroundColor: palette.surface,
    borderColor: palette.axis,
    axisPointer: { lineStyle: { color: palette.axis } },
    formatter: (found) => {
      const box = element('div', 'chart-tooltip numeric');
      [found].flat().forEach(({ seriesName, value, color }, i) => {
        const [x, y] = (value as (number | null)[]).map(
          (number, k) => `${formatNumber(number, 4)} ${units[k]}`,
        );
        if (i === 0) box.append(element('strong', '', x));
        const swatch = element('i', '');
        swatch.style.background = String(color);
        box.append(swatch, element('span', 'truncate', seriesName), element('b', '', y));
      });
      return box;
    },
  };
}
