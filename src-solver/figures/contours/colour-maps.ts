/** Red, green and blue, 0 to 255. */
export type Colour = [number, number, number];

export interface ColourMap {
  label: string;
  /** At even steps, as hexadecimal digits. */
  stops: string[];
  /** The middle stop belongs to zero. */
  diverging?: boolean;
}

/**
 * All read to the colour-blind. Viridis is by van der Walt and Smith; the others follow Cynthia Brewer's
 * ColorBrewer schemes YlGnBu, YlOrBr and RdBu.
 */
export const COLOUR_MAPS = {
  ocean: {
    label: 'Cream to blue',
    stops: ['fbfae4', 'edf8b1', 'c7e9b4', '7fcdbb', '41b6c4', '1d91c0', '225ea8', '253494'],
  },
  earth: {
    label: 'Cream to brown',
    stops: ['fffbe8', 'fff7bc', 'fee391', 'fec44f', 'fe9929', 'ec7014', 'cc4c02', '8c2d04'],
  },
  viridis: {
    label: 'Viridis',
    stops: ['440154', '472d7b', '3b528b', '2c728e', '21918c', '28ae80', '5ec962', 'addc30', 'fde725'],
  },
  diverging: {
    label: 'Blue and red about zero',
    stops: ['2166ac', '4393c3', '92c5de', 'd1e5f0', 'f7f7f7', 'fddbc7', 'f4a582', 'd6604d', 'b2182b'],
    diverging: true,
  },
} satisfies Record<string, ColourMap>;

export type ColourMapName = keyof typeof COLOUR_MAPS;

/** For values off either end of the scale. No map holds these. */
export const BELOW_SCALE: Colour = [140, 140, 140];
export const ABOVE_SCALE: Colour = [240, 60, 200];

/** `share` runs from 0 to 1 along the map. */
export function colourAt({ stops }: ColourMap, share: number): Colour {
  const place = share * (stops.length - 1);
  const i = Math.min(Math.floor(place), stops.length - 2);
  return [0, 2, 4].map((digit) => {
    const [low, high] = [i, i + 1].map((stop) => parseInt(stops[stop].slice(digit, digit + 2), 16));
    return Math.round(low + (place - i) * (high - low));
  }) as Colour;
}

/** For a little of the opposite sign under a sequential map, such as heave beside settlement. */
export function oppositeColour(map: ColourMap, share: number): Colour {
  return colourAt({ ...map, stops: [map.stops[0], 'b2709e'] }, share);
}

export function cssColour(colour: Colour): string {
  return `rgb(${colour.join(' ')})`;
}
