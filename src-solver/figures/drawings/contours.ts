/** Filled contours of a field at one time, for print. */
import { availableFields, fieldLabel, FIELDS, type FieldName } from '../../results/fields';
import { isPresent } from '../../results/records';
import type { Frame, ResultHead } from '../../results/types';
import { bandsOver, overflow, rangeOf, sizeOf, type Range } from '../contours/bands';
import { deform } from '../contours/deformation';
import { noiseFloor, ROUNDING, singularPoints, yardstickOf } from '../contours/field-scale';
import { legendOf } from '../contours/legend';
import { fieldKind } from '../field-kind';
import { formatNumber } from '../format';
import type { Picture } from '../image';
import type { Quantities } from '../quantities';
import type { ReportView } from '../report-options';
import { frameTitle } from '../stages';
import { BandAreas } from './band-areas';
import { flatGround, place } from './flat-ground';
import { colourScale } from './key';
import { axes } from './sheet';
import { LINE, MUTED, noteLines, picture, shortened, strokes, text, WIDTH } from './svg';

function fieldOf(head: ResultHead, name: string): FieldName {
  const field = availableFields(head).find((available) => available === name);
  if (!field) throw new Error(`This run has no field "${name}" to draw.`);
  return field;
}

/** `frame` is the one that `view` names. Throws if the run lacks the field, or if the plane is oblique. */
export function contourDrawing(
  head: ResultHead,
  frame: Frame,
  view: ReportView,
  quantities: Quantities,
): Picture {
  const field = fieldOf(head, view.field);
  const { dimension } = head.mesh;
  const kind = fieldKind(field);
  const factor = quantities.toDisplay(1, kind);
  const left = head.regions.filter(({ name }, i) => isPresent(frame, i) && view.without?.includes(name));
  const shown = head.regions.map((region, i) => isPresent(frame, i) && !left.includes(region));
  const ground = flatGround(head, shown, view, quantities);
  const { points, triangles } = ground;

  const valuesOf = (name: FieldName): Float32Array =>
    ground.values(frame, name).map((value, point) => (shown[ground.regionOf(point)] ? factor * value : NaN));
  const values = valuesOf(field);
  // As in the window, neither an infinite peak nor the calculation's error sets the scale.
  const singular = FIELDS[field].source === 'displacement' ? undefined : singularPoints(head, points);
  const yardstick = yardstickOf(field, dimension);
  const largest = sizeOf(rangeOf(yardstick === field ? values : valuesOf(yardstick), singular));
  const limits = view.range && rangeOf(view.range.map((end) => factor * end));
  const isFixed = limits !== undefined && limits[1] > limits[0];
  const bands = isFixed
    ? bandsOver(limits, { exact: true })
    : bandsOver(rangeOf(values, singular), { noise: noiseFloor(largest, largest) });
  const range = rangeOf(values).map((end) => (Math.abs(end) <= ROUNDING * largest ? 0 : end)) as Range;
  const label = fieldLabel(field, dimension);
  const legend = legendOf(quantities.heading(label, kind), bands, range);

  const magnification = view.plan ? 0 : (view.magnification ?? 0);
  const drawn = magnification ? deform(points, ground.displacements(frame), magnification) : points;
  const { sheet, pixels, lines } = place(head, ground, drawn, 2 * LINE, quantities);
  const areas = new BandAreas(bands);
  const corners = pixels.map(([x, y], point) => [x, y, values[point]]);
  for (let k = 0; k < triangles.length; k += 3)
    areas.add([corners[triangles[k]], corners[triangles[k + 1]], corners[triangles[k + 2]]]);

  const { below, above } = overflow(bands, range);
  const hasValues = values.some(Number.isFinite);
  const extremes = legend.extremes.map((extreme) => `${extreme} ${quantities.symbol(kind)}`.trim());
  const scale = colourScale(legend, sheet.bottom + 44);
  const notes = noteLines(
    [
      ...ground.notes,
      hasValues ? extremes.join(', ') + (dimension === 3 ? ' in this view' : '') : '',
      ...sheet.notes,
      magnification ? `Deformed shape × ${formatNumber(magnification, 6)}; dashed before it moved` : '',
      left.length > 0 ? `Without ${left.map(({ name }) => name).join(', ')}` : '',
      triangles.length === 0 ? 'There is no ground here at this time' : '',
      triangles.some((point) => Number.isNaN(values[point])) ? 'Blank soil has no such value' : '',
      !isFixed && (below || above) ? 'Peaks at sharp edges depend on the mesh, and are off the scale' : '',
    ].filter(Boolean),
    scale.bottom + 2,
  );
  const title = shortened(`${label} at ${frameTitle(head, frame, quantities)}`, 0.9 * WIDTH);
  return picture(
    [
      text([4, LINE / 2 + 2], title, { 'font-weight': 'bold' }),
      areas.svg(true),
      view.mesh ? strokes(lines(ground.meshEdges), { 'stroke-width': 0.25, 'stroke-opacity': 0.6 }) : '',
      magnification
        ? strokes(lines(ground.outlines, true), {
            stroke: MUTED,
            'stroke-width': 0.5,
            'stroke-dasharray': '4 3',
          })
        : '',
      strokes(lines(ground.outlines)),
      ...axes(sheet, ground.names, quantities),
      ...(hasValues ? scale.parts : []),
      ...notes.parts,
    ],
    notes.bottom + 2,
  );
}
