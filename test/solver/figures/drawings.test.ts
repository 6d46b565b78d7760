import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { bandsOver } from '../../../src-solver/figures/contours/bands';
import { contourDrawing, meshDrawing, siteDrawings } from '../../../src-solver/figures/drawings';
import { BandAreas, hexColour } from '../../../src-solver/figures/drawings/band-areas';
import { elevationOf, strataAt } from '../../../src-solver/figures/drawings/elevation';
import { sceneSvg } from '../../../src-solver/figures/drawings/scene';
import { Quantities } from '../../../src-solver/figures/quantities';
import { readModel } from '../../../src-solver/model/read';
import { signedArea } from '../../../src-solver/model/section/plane';
import { squareHead } from '../../square-results';
import { solidFrame, solidHead } from '../results/solid-fixture';

const metric = new Quantities();
const example = (name) => JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8'));

/** Throws unless it is well-formed XML. */
function parse(svg) {
  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => tags.push({ name, ...attributes, text: '' }));
  parser.on('text', (text) => (tags.at(-1).text += text.trim()));
  parser.write(svg).close();
  return tags;
}

const textsOf = (svg) => parse(svg).flatMap(({ name, text }) => (name === 'text' ? [text] : []));

function pathArea(d) {
  return [...d.matchAll(/M[^M]+/g)].reduce((sum, [ring]) => {
    const numbers = ring.match(/-?[\d.]+/g).map(Number);
    const corners = [[numbers[0], numbers[1]]];
    for (let i = 2; i < numbers.length; i += 2)
      corners.push([corners.at(-1)[0] + numbers[i], corners.at(-1)[1] + numbers[i + 1]]);
    return sum + signedArea(corners);
  }, 0);
}

const filled = (svg) => parse(svg).filter(({ name, fill }) => name === 'path' && fill !== 'none');

/** The share of the coloured ground that each band has, from the lowest. */
function shares(svg, range) {
  const paths = filled(svg);
  const whole = paths.reduce((sum, { d }) => sum + pathArea(d), 0);
  return bandsOver(range).colours.map((colour) => {
    const own = paths.filter(({ fill }) => fill === hexColour(colour));
    expect(own).toHaveLength(1);
    return pathArea(own[0].d) / whole;
  });
}

function site(input, quantities = metric) {
  const { model, terrain } = readModel(input);
  return siteDrawings(model, terrain, quantities).map(({ drawing }) => drawing.svg);
}

describe('contours', () => {
  const head = squareHead(7);
  const { nodes, vertexCount } = head.mesh;
  const pressures = Float64Array.from(
    { length: vertexCount },
    (_, i) => 50 * (nodes[2 * i] + nodes[2 * i + 1]),
  );
  const frame = {
    time: 3,
    kind: 'output',
    arrays: { displacement: nodes.map(() => 0), excessPorePressure: pressures },
  };
  const view = { field: 'excessPorePressure', time: 3 };

  test('the bands of a linear field are strips of the right area, one path each', () => {
    // Below x + y = s lies s²/2 of the unit square, up to the diagonal.
    const below = (s) => (s <= 1 ? s ** 2 / 2 : 1 - (2 - s) ** 2 / 2);
    const found = shares(contourDrawing(head, frame, view, metric).svg, [0, 100]);
    expect(found).toHaveLength(10);
    found.forEach((share, i) => expect(share).toBeCloseTo(below((i + 1) / 5) - below(i / 5), 3));
  });

  test('a band keeps its hole', () => {
    const areas = new BandAreas(bandsOver([0, 2], { count: 2, exact: true }));
    const rim = [
      [0, 0, 0],
      [100, 0, 0],
      [100, 100, 0],
      [0, 100, 0],
    ];
    rim.forEach((corner, i) => areas.add([corner, rim[(i + 1) % 4], [50, 50, 2]]));
    const sizes = [...areas.rings().values()].map((rings) =>
      rings.reduce((sum, ring) => sum + signedArea(ring), 0),
    );
    expect(sizes.map((size) => size / 1e4)).toEqual([expect.closeTo(0.75, 2), expect.closeTo(0.25, 2)]);
  });

  test('the legend is in the chosen units, and marks ground beyond a fixed range', () => {
    const texts = textsOf(
      contourDrawing(head, frame, { ...view, range: [0, 47.880259] }, new Quantities('us')).svg,
    );
    expect(texts).toEqual(
      expect.arrayContaining([
        'Excess pore pressure at 3 days',
        'Excess pore pressure (psf)',
        '1000',
        'Above the scale',
        'x (ft)',
      ]),
    );
    expect(texts.join()).toContain('Max 2089 psf');
  });

  test('a plane through a solid shows its own values, without the ground that is absent', () => {
    const solid = solidHead(4);
    const state = solidFrame(
      solid,
      () => [0, 0, 0],
      ([, y, z]) => 10 * z + y,
    );
    const plane = { point: [0, 302, 0], normal: [0, 1, 0] };
    const whole = contourDrawing(solid, state, { ...view, plane }, metric).svg;
    expect(textsOf(whole).join()).toContain('Section at y = 302 m · Max 42 kPa, Min 2 kPa');
    const staging = { stage: { index: 0, share: 1 }, regions: ['consolidating', 'absent'], waterLevel: 0 };
    const dug = contourDrawing(solid, { ...state, staging }, { ...view, plane }, metric).svg;
    expect(textsOf(dug).join()).toContain('Max 32 kPa');
    const size = (svg) => filled(svg).reduce((sum, { d }) => sum + pathArea(d), 0);
    expect(size(dug) / size(whole)).toBeCloseTo(3 / 4, 2);
    const oblique = { ...view, plane: { ...plane, normal: [1, 1, 0] } };
    expect(() => contourDrawing(solid, state, oblique, metric)).toThrow('square to x, y or z');
  });

  test('the mesh gives its soils and its size', () => {
    expect(textsOf(meshDrawing(head, metric).svg)).toEqual(
      expect.arrayContaining(['clay', '98 triangles in all']),
    );
  });
});

describe('the site', () => {
  test("a section's dimensions are the model's", () => {
    const texts = textsOf(site(example('staged-embankment'))[0]);
    const levels = ['4.2', '3', '1.5', '0', '−1.5', '−11'];
    const lengths = ['1.2', '9.5', '7.6', '2.4', '16', '29', '45'];
    const names = ['lift 1 (placed)', 'wick drains at 1.3 m, to level −10 m', 'water −1 m', 'clay under toe'];
    expect(texts).toEqual(expect.arrayContaining([...levels, ...lengths, ...names]));
    expect(textsOf(site(example('tank'), new Quantities('us'))[0])).toEqual(
      expect.arrayContaining(['39.37', '−72.18', 'tank: 1671 psf']),
    );
  });

  test('a plan and its section give a circle its true width, and state the exaggeration', () => {
    const [plan, section] = site(example('tank-beside-embankment')).map(textsOf);
    for (const texts of [plan, section])
      expect(texts).toEqual(expect.arrayContaining(['−9', '18', '105', 'tank: 70 kPa']));
    expect(section.join()).toContain('Vertical scale exaggerated × 3');
  });

  test('a cut through a 3D model meets its boreholes', () => {
    const { faces } = elevationOf(readModel(example('tank-beside-embankment')).terrain, 0);
    for (const [x, levels] of [
      [-30, [-2, -9]],
      [40, [-1.5, -13]],
    ]) {
      const found = strataAt(faces, x).map(({ bottom }) => bottom);
      expect(found).toEqual(levels.map((level) => expect.closeTo(level, 1)));
    }
  });

  test.each(['staged-embankment', 'raft', 'tank-beside-embankment', 'vacuum-preload'])(
    'the labels of %s are all there, and apart',
    (name) => {
      for (const svg of site(example(name))) {
        expect(svg).not.toMatch(/NaN|Infinity|left out/);
        const boxes = parse(svg)
          .filter(({ rx }) => rx)
          .map(({ x, y, width, height }) => [+x, +y, +x + +width, +y + +height]);
        const clashes = boxes.filter((a, i) =>
          boxes.slice(0, i).some((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]),
        );
        expect(boxes.length).toBeGreaterThan(3);
        expect(clashes).toEqual([]);
      }
    },
  );

  test('names stay text', () => {
    const model = example('tank');
    model.probes[1].name = '</text><g a="&">黏土';
    expect(textsOf(site(model)[0])).toContain(model.probes[1].name);
  });
});

test('a 3D view paints what is partly hidden first, and leaves out what is wholly hidden', () => {
  const triangle = (x, size, nearness) => [x, 10, nearness, x + size, 10, nearness, x, 10 + size, nearness];
  const bands = bandsOver([0, 3], { count: 3, exact: true });
  const svg = sceneSvg({
    size: [400, 400],
    solid: true,
    points: Float32Array.from([...triangle(10, 100, 50), ...triangle(20, 30, 0), ...triangle(60, 200, 20)]),
    banded: Uint32Array.from({ length: 9 }, (_, i) => i),
    values: Float32Array.from({ length: 9 }, (_, i) => Math.floor(i / 3) + 0.5),
    bands,
    isoLines: false,
    lines: [],
  });
  expect(filled(`<svg>${svg}</svg>`).map(({ fill }) => fill)).toEqual(
    [2, 0].map((i) => hexColour(bands.colours[i])),
  );
});
