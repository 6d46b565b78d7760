/** Draws an SVG as a PNG in the report's fonts, with resvg. */
import { readFileSync } from 'node:fs';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { charactersByFamily, fontFile, MAIN_FAMILY, packageFile, WEIGHTS } from './fonts';

let ready: Promise<void> | undefined;

/** `svg` comes from `plainSvg`. `width` is the PNG's, in pixels. */
export async function toPng(svg: string, width: number): Promise<Uint8Array> {
  await (ready ??= initWasm(readFileSync(packageFile('@resvg/resvg-wasm/index_bg.wasm'))));
  const fontBuffers = [...charactersByFamily(svg).keys()].flatMap((family) =>
    WEIGHTS.map((weight) => readFileSync(fontFile(family, weight))),
  );
  const renderer = new Resvg(svg, {
    background: 'white',
    fitTo: { mode: 'width', value: Math.round(width) },
    font: { fontBuffers, defaultFontFamily: MAIN_FAMILY },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return png;
}
