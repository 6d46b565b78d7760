/** From a drawing and the user's choices to regions of ground. */
import { LIMITS, MAGNITUDES, MODEL_SIZE } from '../limits';
import type { Point } from '../section-types';
import { toleranceFor, toLocal } from '../section/frame';
import { between, boxAround, distance, distanceToSegment } from '../section/plane';
import { formatCount, formatLength, formatNumber, formatPoint } from '../wording';
import { extensionsOf } from './extensions';
import { facesOf, interiorOf } from './faces';
import { namedRegions, type MappedLayer } from './naming';
import { legsOf, mended, networkOf } from './network';
import { boundsSoil, FIRM_NAME, headerUnit, rolesOf, roundFigure, unitQuestion } from './suggestions';
import { DRAWING_UNITS, SectionError } from './types';
import type { CadDrawing, CadSection, DrawingUnit, LayerRole, Path, SectionChoices } from './types';

export interface Interpretation {
  roles: LayerRole[];
  /** Why the header's unit is not taken on trust. */
  question: string | null;
  /** Null until the question is answered. */
  unit: DrawingUnit | null;
  section: CadSection | null;
  /** Why there is no section, though the unit is known. */
  problem: string | null;
}

/** Closed lines that span this share of the drawing both ways are the model's outline. */
const OUTLINE_SHARE = 0.8;
/** The longest extension, as a share of the width. */
const LONGEST_EXTENSION = 0.25;

const lengthOf = ([from, to]: Path): number => distance(from, to);
const level = (value: number): string => `${Number(value.toFixed(3))} m`;
const places = (count: number): string => `${formatCount(count)} ${count === 1 ? 'place' : 'places'}`;

function toleranceOf(width: number, height: number, wanted: number | undefined): number {
  const size = Math.max(width, height);
  if (wanted !== undefined && !(wanted >= 0 && wanted <= size / 20)) {
    throw new SectionError(`The tolerance must be from 0 to ${formatLength(size / 20)}.`);
  }
  const usual = roundFigure(Math.min(size / 2000, (height || size) / 200));
  return Math.max(wanted ?? usual, toleranceFor(size));
}

/** The model has one level, so a line that slopes gives its mean. */
function waterOf(paths: Path[], tolerance: number, warnings: string[]): number | null {
  const legs = paths.flatMap(legsOf);
  const run = legs.reduce((sum, [a, b]) => sum + Math.abs(b[0] - a[0]), 0);
  if (run === 0) return null;
  const mean = legs.reduce((sum, [a, b]) => sum + (Math.abs(b[0] - a[0]) * (a[1] + b[1])) / 2, 0) / run;
  const [, low, , high] = boxAround(paths.flat());
  if (high - low > tolerance) {
    warnings.push(
      `The water line runs from ${level(low)} to ${level(high)}, but a model has one water level. Its mean, ${level(mean)}, is taken.`,
    );
  }
  return Number(mean.toFixed(4));
}

/** Null where the lowest line is named as the firm base. */
function baseOf(layers: MappedLayer[], tolerance: number, warnings: string[]): number | null {
  const [left, bottom, right, top] = boxAround(layers.flatMap(({ paths }) => paths.flat()));
  const isLowest = (path: Path): boolean => path.some(([, y]) => y <= bottom + tolerance);
  if (layers.some(({ name, paths }) => FIRM_NAME.test(name) && paths.some(isLowest))) return null;
  const lowest = layers.flatMap(({ paths }) => paths.flatMap(legsOf)).filter(isLowest);
  const hasSide = (x: number): boolean =>
    lowest.some((leg) => leg.every((point) => Math.abs(point[0] - x) <= tolerance));
  if (hasSide(left) && hasSide(right)) return bottom;
  const depth = roundFigure(Math.max((top - bottom) / 2, (right - left) / 10));
  const base = Number((Math.round(bottom / depth - 1) * depth).toPrecision(12));
  warnings.push(
    `The drawing has no base, so one is put at ${level(base)}. Settlement depends on it: give the level of firm ground.`,
  );
  return base;
}

function describeChanges({ repairs, loose }: CadSection, extensions: Path[]): string[] {
  const notes: string[] = [];
  if (repairs.length > 0) {
    const widest = repairs.reduce((a, b) => (a.distance >= b.distance ? a : b));
    notes.push(
      `Gaps are closed or overshoots trimmed in ${places(repairs.length)}, by up to ${formatLength(widest.distance)} at ${formatPoint(widest.at)}.`,
    );
  }
  if (extensions.length > 0) {
    const longest = formatLength(Math.max(...extensions.map(lengthOf)));
    notes.push(
      `Lines that stop short are carried on level in ${places(extensions.length)}, by up to ${longest}.`,
    );
  }
  if (loose.length > 0) {
    const total = formatLength(loose.reduce((sum, leg) => sum + lengthOf(leg), 0));
    const [a, b] = loose.reduce((one, other) => (lengthOf(one) >= lengthOf(other) ? one : other));
    notes.push(
      `Lines of ${total} in all bound no region and are left out, as at ${formatPoint(between(a, b, 0.5))}. If they should meet others, raise the tolerance.`,
    );
  }
  return notes;
}

function boundsOf(drawn: Path[]): [number, number, number, number] {
  const points = drawn.flat();
  if (points.length === 0) throw new SectionError('No layer with lines is a soil boundary.');
  if (points.length > LIMITS.corners) {
    throw new SectionError(
      `The soil boundaries have ${formatCount(points.length)} points, and the limit is ${formatCount(LIMITS.corners)}. Ignore the layers that are not soil boundaries.`,
    );
  }
  const box = boxAround(points);
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const isFar = box.some((value) => Math.abs(value) > MAGNITUDES.length[1]);
  if (width < MODEL_SIZE[0] || Math.max(width, height) > MODEL_SIZE[1] || isFar) {
    throw new SectionError(
      `The lines span ${formatNumber(width, 3)} m by ${formatNumber(height, 3)} m from ${formatPoint(box.slice(0, 2))}, which no model can. Check the unit.`,
    );
  }
  return box;
}

function sectionOf(all: MappedLayer[], texts: CadDrawing['texts'], choices: SectionChoices): CadSection {
  const layers = all.filter(({ role }) => boundsSoil(role));
  const drawn = layers.flatMap(({ paths }) => paths);
  const box = boundsOf(drawn);
  const tolerance = toleranceOf(box[2] - box[0], box[3] - box[1], choices.tolerance);
  const warnings: string[] = [];
  const { paths, repairs } = mended(drawn, tolerance);
  const [left, bottom, right, top] = boxAround(paths.flat());
  const width = right - left;

  // Lines are joined in coordinates from the lower left corner.
  const join = (lines: Path[], origin: Point): ReturnType<typeof networkOf> => {
    const local = lines.map((path) => path.map((point) => toLocal(origin, point)));
    const { points, segments } = networkOf(local, width, tolerance);
    const round = (value: number): number => Number(value.toFixed(width < 1 ? 9 : 6));
    return { points: points.map(([x, y]) => [round(origin[0] + x), round(origin[1] + y)]), segments };
  };
  const asDrawn = join(paths, [left, bottom]);
  const closed = boxAround(facesOf(asDrawn, tolerance).faces.flat());
  const hasOutline =
    closed[2] - closed[0] >= OUTLINE_SHARE * width && closed[3] - closed[1] >= OUTLINE_SHARE * (top - bottom);
  const enclosed = choices.enclose ?? (!hasOutline || choices.base !== undefined);
  const base = enclosed ? (choices.base ?? baseOf(layers, tolerance, warnings)) : null;
  if (base !== null && !(base < top && top - base <= MODEL_SIZE[1])) {
    throw new SectionError(`The base must be below the top of the ground, at ${level(top)}, and near it.`);
  }

  const floor = base ?? bottom;
  const sides = (enclosed ? [left, right] : []).map((x): Path => [
    [x, floor],
    [x, top + tolerance],
  ]);
  const frame: Path[] =
    base === null
      ? sides
      : [
          ...sides,
          [
            [left, base],
            [right, base],
          ],
        ];
  const extensions = extensionsOf(asDrawn, sides, LONGEST_EXTENSION * width);
  const graph = join([...paths, ...extensions, ...frame], [left, Math.min(bottom, floor)]);
  const found = facesOf(graph, tolerance);
  const faces = found.faces.filter((face) => interiorOf(face).inside[1] > floor);
  if (faces.length === 0) {
    throw new SectionError('The lines enclose no region. Raise the tolerance, or add sides and a base.');
  }
  const isAdded = (leg: Path): boolean =>
    frame.some(([a, b]) => leg.every((point) => distanceToSegment(a, b, point) <= tolerance));
  const regions = namedRegions(faces, layers, texts, tolerance);
  const outline = faces.flatMap((face) => legsOf([...face, face[0]]));
  const water = all.flatMap(({ role, paths }) => (role === 'water' ? paths : []));
  const section: CadSection = {
    regions,
    tolerance,
    enclosed,
    base,
    waterLevel: choices.waterLevel ?? waterOf(water, tolerance, warnings),
    repairs,
    added: [...outline.filter(isAdded), ...extensions],
    loose: found.loose.filter((leg) => !isAdded(leg)),
    warnings,
  };
  if (faces.length < found.faces.length)
    warnings.push('The ground that is drawn below the base is left out.');
  if (regions.some(({ soil }) => soil === null)) {
    warnings.push(
      'Regions above the ground surface are taken for open air. Give a soil to any that is fill.',
    );
  }
  warnings.push(...describeChanges(section, extensions));
  return section;
}

export function interpret(drawing: CadDrawing, choices: SectionChoices = {}): Interpretation {
  const roles = rolesOf(drawing, choices);
  const question = unitQuestion(drawing, roles);
  const unit = choices.unit ?? (question ? null : headerUnit(drawing));
  const known = { roles, question, unit, section: null, problem: null };
  if (!unit) return known;
  const { metres } = DRAWING_UNITS[unit];
  const scaled = ([x, y]: Point): Point => [x * metres, y * metres];
  const layers = drawing.layers.flatMap(({ name, paths }, i) =>
    roles[i] === 'ignore' ? [] : { name, role: roles[i], paths: paths.map((path) => path.map(scaled)) },
  );
  const waterLayers = new Set(layers.flatMap(({ name, role }) => (role === 'water' ? name : [])));
  const texts = drawing.texts
    .filter(({ layer }) => !waterLayers.has(layer))
    .map((text) => ({ ...text, at: scaled(text.at) }));
  try {
    return { ...known, section: sectionOf(layers, texts, choices) };
  } catch (error) {
    if (error instanceof SectionError) return { ...known, problem: error.message };
    throw error;
  }
}
