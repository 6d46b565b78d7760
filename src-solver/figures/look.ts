import { color } from 'echarts/core';
import { PALETTES, type ThemeName } from './palette';
import type { Colour } from './plot';

/** Dashes and gaps, px, for each run of a comparison. There can be no more runs than these. */
export const RUN_DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3], [15, 5], [9, 3, 2, 3, 2, 3]];

export const GUIDE_DASHES = [4, 3];

export const BAND_OPACITY = 0.25;

/** From early to late. Lightness falls all the way, so the order holds without colour vision. */
const AGES: Record<ThemeName, string[]> = {
  light: ['#eda120', '#e16462', '#b12a90', '#6a00a8', '#0d0887'],
  dark: ['#f0f060', '#fca636', '#ec7068', '#c455b8', '#6f6fff'],
};
const GREY = '#8793a0';

export function colourOf(colour: Colour, theme: ThemeName): string {
  const { text, series } = PALETTES[theme];
  if (colour === 'text') return text;
  if (colour === 'grey') return GREY;
  return typeof colour === 'number' ? series[colour % series.length] : color.lerp(colour.age, AGES[theme]);
}
