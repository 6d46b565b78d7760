import { soilColour } from '../../../src-solver/figures/palette';

/** A log often has more soils than the palette has colours, so each further round of them is darker. */
export function previewColour(index: number): string {
  const earlier = Array.from({ length: index }, (_, i) => soilColour(i));
  const round = earlier.filter((colour) => colour === soilColour(index)).length;
  return `color-mix(in srgb, ${soilColour(index)}, black ${Math.min(30 * round, 75)}%)`;
}
