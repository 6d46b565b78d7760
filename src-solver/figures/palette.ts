/** Colours for what CSS cannot reach: charts, WebGL and reports. They match tokens.css. */
export interface Palette {
  surface: string;
  text: string;
  muted: string;
  grid: string;
  axis: string;
  /** Lines of a chart, after Okabe and Ito's set for colour-blind readers. */
  series: string[];
}

export type ThemeName = 'light' | 'dark';

export const PALETTES: Record<ThemeName, Palette> = {
  light: {
    surface: '#ffffff',
    text: '#1b2530',
    muted: '#566372',
    grid: '#e9edf1',
    axis: '#b9c2cc',
    series: ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#6b5b95', '#7a7a7a'],
  },
  dark: {
    surface: '#1a2027',
    text: '#e4e9ee',
    muted: '#9eabb9',
    grid: '#28313b',
    axis: '#495665',
    series: ['#56b4e9', '#f0884a', '#3cc79f', '#e09ac2', '#f0e442', '#8f9dff', '#c2a3f0', '#b0b0b0'],
  },
};

const SOIL_COLOURS = ['#cdb48c', '#93a9a0', '#e3cf8f', '#b08f78', '#a3b3c7', '#b9bd8a', '#d4a28a', '#a79db5'];

/** The fill of the material at this place in the model's list, the same in both themes. */
export function soilColour(index: number): string {
  return SOIL_COLOURS[Math.max(index, 0) % SOIL_COLOURS.length];
}
