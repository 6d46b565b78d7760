/** The report's typefaces. They come from packages, so a report is the same on every computer. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

/** Each character is set in the first of these that has it. Arimo has Arial's widths. */
const FILES = {
  Arimo: {
    normal: '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
    bold: '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf',
  },
  'DejaVu Sans': {
    normal: 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
    bold: 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf',
  },
  'Noto Sans SC': {
    normal: '@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf',
    bold: '@expo-google-fonts/noto-sans-sc/700Bold/NotoSansSC_700Bold.ttf',
  },
};

export type Family = keyof typeof FILES;
export type Weight = 'normal' | 'bold';
export const FAMILIES = Object.keys(FILES) as Family[];
export const WEIGHTS: Weight[] = ['normal', 'bold'];
export const MAIN_FAMILY: Family = 'Arimo';

/** The path of a file in an installed package, from the sources and from the build alike. */
export function packageFile(name: string): string {
  return createRequire(import.meta.url).resolve(name);
}

export function fontFile(family: Family, weight: Weight): string {
  return packageFile(FILES[family][weight]);
}

const opened = new Map<string, Font>();

function font(family: Family, weight: Weight): Font {
  const name = FILES[family][weight];
  const found = opened.get(name) ?? (create(readFileSync(packageFile(name))) as Font);
  opened.set(name, found);
  return found;
}

/** The family that draws a character, if any does. */
export function familyOf(character: string): Family | undefined {
  if (character <= '~') return MAIN_FAMILY;
  const code = character.codePointAt(0) ?? 0;
  return FAMILIES.find((family) => font(family, 'normal').hasGlyphForCodePoint(code));
}

/** Composes accents, and drops the control characters that XML forbids and no font draws. */
export function printable(text: string): string {
  return text
    .normalize()
    .replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '');
}

export interface FontRun {
  text: string;
  family: Family;
}

/** Cuts text where its typeface changes. */
export function fontRuns(text: string): FontRun[] {
  const runs: FontRun[] = [];
  for (const character of printable(text)) {
    const family = familyOf(character) ?? MAIN_FAMILY;
    const last = runs.at(-1);
    if (last?.family === family) last.text += character;
    else runs.push({ text: character, family });
  }
  return runs;
}

/** The different characters of a text, under the family that draws them. */
export function charactersByFamily(text: string): Map<Family, string> {
  const found = new Map<Family, string>([[MAIN_FAMILY, ' ']]);
  for (const character of new Set(printable(text))) {
    const family = familyOf(character);
    if (family) found.set(family, (found.get(family) ?? '') + character);
  }
  return found;
}

/** The width of one line, in units of the font size, without kerning. */
export function textWidth(text: string, weight: Weight): number {
  let width = 0;
  for (const character of text) {
    const face = font(familyOf(character) ?? MAIN_FAMILY, weight);
    width += face.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth / face.unitsPerEm;
  }
  return width;
}
