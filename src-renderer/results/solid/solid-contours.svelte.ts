import { configurationsOf } from '../../../src-solver/model/stages';
import type { Location } from '../../../src-solver/results/locator';
import {
  imagesOf,
  parity,
  reflect,
  reflectPlane,
  UNMIRRORED,
  type Image,
} from '../../../src-solver/results/mirror';
import { Mosaic, type Sheet } from '../../../src-solver/results/mosaic';
import { NODES, outerSides, SIDE_NODES, skySides } from '../../../src-solver/results/sides';
import { Sight } from '../../../src-solver/results/sight';
import {
  clippedTiles,
  isoTiles,
  sideTiles,
  sliceTiles,
  type Plane,
  type Tile,
} from '../../../src-solver/results/tiles';
import type { Volume } from '../../../src-solver/results/volume';
import { rangeOf, sizeOf, type Range } from '../../../src-solver/figures/contours/bands';
import { ABOVE_SCALE, BELOW_SCALE, type Colour } from '../../../src-solver/figures/contours/colour-maps';
import { deform } from '../../../src-solver/figures/contours/deformation';
import type { Box } from '../../viewer/orbit.svelte';
import { formatNumber } from '../../../src-solver/figures/format';
import { FieldColours } from '../field-colours.svelte';
import { footprintsOf } from '../../../src-solver/figures/footprints';

const NO_VALUE: Colour = [240, 240, 240];
/** A plan is fitted to the loads and this share of the model's depth round them. */
const PLAN_MARGIN = 0.75;
const NO_TRIANGLES = new Uint32Array();

/** A point of the drawn surfaces. */
export interface Spot {
  location: Location;
  image: Image;
  /** How far towards the eye it is drawn, m. */
  nearness: number;
  /** Of its triangle. */
  points: number[];
}

/** What to draw for a frame of a 3D run. Surfaces are cut again only when the ground or the choices change. */
export class SolidContours extends FieldColours<Volume> {
  readonly view = $derived(this.source.display.solid);
  readonly orbit = $derived(this.view.orbit);
  readonly camera = $derived(this.orbit.camera);
  private readonly mesh = $derived(this.head.mesh);

  readonly images = $derived(this.view.mirrored ? imagesOf(this.head, this.extent) : [UNMIRRORED]);
  readonly box: Box = $derived.by(() => {
    const corners = this.images.flatMap((image) => [reflect(image, [0, 0, 0]), reflect(image, this.extent)]);
    const ranges = [0, 1, 2].map((axis) => rangeOf(corners.map((corner) => corner[axis])));
    return { low: ranges.map(([least]) => least), high: ranges.map(([, most]) => most) };
  });
  /** The outlines in plan of the loads and earthworks, in the mesh's coordinates. */
  readonly rings = $derived.by(() => {
    const { model } = this.source;
    const [x0, y0] = this.mesh.origin;
    return (model ? footprintsOf(model) : []).map((ring) => ring.map(([x, y]) => [x - x0, y - y0, 0]));
  });
  /** What the view is fitted to. A plan leaves out the far ground, which hardly moves. */
  readonly focus: Box = $derived.by(() => {
    const { box, extent, rings, images } = this;
    if (this.view.mode !== 'plan' || rings.length === 0) return box;
    const corners = images.flatMap((image) => rings.flat().map((at) => reflect(image, at)));
    const ranges = [0, 1].map((axis) => rangeOf(corners.map((corner) => corner[axis])));
    const margin = PLAN_MARGIN * extent[2];
    return {
      low: [...ranges.map(([least], axis) => Math.max(least - margin, box.low[axis])), 0],
      high: [...ranges.map(([, most], axis) => Math.min(most + margin, box.high[axis])), extent[2]],
    };
  });
  /** For each region, whether it is there at the start. */
  private readonly original = $derived.by(() => {
    const { model } = this.source;
    return model && this.head.staging
      ? configurationsOf(model)[0].present
      : this.head.regions.map(() => true);
  });
  /** A plan shows the original ground: fill's own settlement counts only from its placing. */
  private readonly showing = $derived(
    this.head.regions
      .map(({ name }, i) => {
        const left = this.view.hidden.includes(name) || (this.view.mode === 'plan' && !this.original[i]);
        return left ? 'n' : this.present[i];
      })
      .join(''),
  );
  private readonly shown = $derived([...this.showing].map((letter) => letter === 'y'));
  private readonly isPlan = $derived(this.view.mode === 'plan');
  private readonly sides = $derived((this.isPlan ? skySides : outerSides)(this.mesh, this.shown));

  /** The scale spans all the ground that is not hidden, so that it stands still while a plane moves. */
  protected readonly unseen = $derived.by(() => {
    const { pointRegion, cellPoints } = this.source.surface;
    const hidden = this.head.regions.map(({ name }) => this.view.hidden.includes(name));
    if (!this.isPlan)
      return hidden.includes(true) ? Uint8Array.from(pointRegion, (i) => Number(hidden[i])) : undefined;
    const flags = new Uint8Array(pointRegion.length).fill(1);
    for (const { cell, opposite } of this.sides)
      for (const node of SIDE_NODES[opposite]) flags[cellPoints[NODES * cell + node]] = 0;
    return flags;
  });

  /** The model's coordinates at the two ends of the plane's travel, and where it stands. */
  readonly travel = $derived(
    [this.box.low, this.box.high].map(
      (end) => end[this.view.axis] + this.mesh.origin[this.view.axis],
    ) as Range,
  );
  readonly position = $derived.by(() => {
    const [least, most] = this.travel;
    const chosen = this.view.positions[this.view.axis];
    if (chosen !== null && chosen >= least && chosen <= most) return chosen;
    const probed = this.head.probes.map(({ at }) => at[this.view.axis]);
    return probed.find((x) => x > least && x < most) ?? (least + most) / 2;
  });
  /** Of the iso-surface, in display units. */
  readonly level = $derived.by(() => {
    const chosen = this.view.levels[this.field];
    const { edges } = this.bands;
    return chosen === undefined
      ? edges[edges.length >> 1]
      : this.source.quantities.toDisplay(chosen, this.kind);
  });

  /** All the ground that is shown, uncut. */
  readonly whole = $derived.by(() => {
    const tiles = sideTiles(this.mesh, this.sides);
    return new Mosaic(
      this.mesh,
      this.inImages(() => tiles),
    );
  });
  readonly mosaic: Mosaic = $derived.by(() => {
    const { mesh, shown, view } = this;
    if (view.mode === 'solid' || view.mode === 'plan') return this.whole;
    if (view.mode === 'iso') {
      const at = (image: Image): Tile[] =>
        isoTiles(this.source.surface, this.values, parity(image, this.field) * this.level, shown);
      return new Mosaic(mesh, this.inImages(at), true);
    }
    const moving = { axis: view.axis, at: this.position };
    if (view.mode === 'slice')
      return new Mosaic(
        mesh,
        [...view.kept, moving].flatMap((plane) => this.slice(plane)),
      );
    const keep = (view.axis === 2) === view.flipped ? 1 : -1;
    const plane = { axis: view.axis, at: moving.at - mesh.origin[view.axis], keep };
    return new Mosaic(
      mesh,
      this.inImages((image) => clippedTiles(mesh, reflectPlane(image, plane), shown)),
    );
  });
  readonly drawn = $derived.by(() => {
    const { mosaic, magnification } = this;
    return magnification
      ? deform(mosaic.points, mosaic.displacements(this.source.frame), magnification)
      : mosaic.points;
  });
  /** One for each of the mosaic's points, in display units. */
  readonly drawnValues = $derived.by(() => {
    const levels = this.estimate?.levels;
    if (levels) return Float32Array.from(this.mosaic.pointCell, (cell) => levels[cell]);
    const signs = this.mosaic.images.map((image) => parity(image, this.field));
    return this.mosaic.values(this.source.surface.cellPoints, this.values, signs);
  });
  /** The triangles that are coloured in bands, and those of one colour. */
  readonly banded = $derived(this.view.mode === 'iso' ? NO_TRIANGLES : this.among('y'));
  readonly plain = $derived(this.view.mode === 'iso' ? this.mosaic.triangles : this.among('n'));
  readonly plainColour = $derived.by(() => {
    if (this.view.mode !== 'iso') return NO_VALUE;
    const { edges, colours } = this.bands;
    if (this.level > edges[colours.length]) return ABOVE_SCALE;
    return colours.findLast((_, i) => edges[i] <= this.level) ?? BELOW_SCALE;
  });
  private readonly sight = $derived(new Sight(this.drawn, this.mosaic.triangles, this.orbit.axes));

  /** The outlines of what is drawn, and of the uncut ground. A mirror is no edge, unless a plane cuts along it. */
  readonly outlines = $derived.by(() => {
    const { mode, axis, kept } = this.view;
    const cuts = mode === 'clip' || mode === 'slice' ? [{ axis, at: this.position }] : [];
    return this.withoutSeams(this.mosaic, mode === 'slice' ? [...kept, ...cuts] : cuts);
  });
  readonly wholeOutlines = $derived(this.withoutSeams(this.whole, []));
  /** Slices and iso-surfaces float, and need the outline of the ground to place them. */
  readonly framed = $derived.by(() => {
    const { mode } = this.view;
    return mode === 'slice' || mode === 'iso' || (this.source.display.showUndeformed && mode !== 'plan');
  });

  /** What the picture shows, which its reader must be told. */
  readonly caption = $derived.by(() => {
    const { view, shown } = this;
    const { quantities } = this.source;
    const plane = ({ axis, at }: { axis: number; at: number }): string =>
      `${'xyz'[axis]} = ${quantities.text(at, 'length', 9)}`;
    const hidden = this.head.regions.filter(({ name }) => view.hidden.includes(name)).map(({ name }) => name);
    const moving = { axis: view.axis, at: this.position };
    const level = (): string => `${formatNumber(this.level, 6)} ${quantities.symbol(this.kind)}`;
    const what = {
      solid: () => [],
      clip: () => [`Clipped at ${plane(moving)}`],
      slice: () => [`Sliced at ${[...view.kept, moving].map(plane).join(', ')}`],
      iso: () => [`${this.plain.length ? 'Iso-surface at' : 'Nowhere is the value'} ${level()}`],
      plan: () => [this.original.includes(false) ? 'Original ground, beneath the fill' : 'Ground surface'],
    }[view.mode]();
    return [
      ...(shown.includes(true) ? what : ['No ground is shown']),
      ...(hidden.length
        ? [`Without ${hidden.length > 2 ? `${hidden.length} regions` : hidden.join(' and ')}`]
        : []),
      ...(this.images.length > 1 ? ['Mirrored'] : []),
    ];
  });

  /** What is seen at a pixel. */
  spotAt(pixel: readonly number[]): Spot | null {
    const hit = this.sight.at(this.orbit.rayAt(pixel));
    if (!hit) return null;
    const { points, shares, nearness } = hit;
    const { pointCell, pointSheet, barycentric: places, images } = this.mosaic;
    const barycentric = [0, 1, 2, 3].map((k) =>
      points.reduce((sum, p, i) => sum + shares[i] * places[4 * p + k], 0),
    );
    return {
      location: { cell: pointCell[points[0]], barycentric },
      image: images[pointSheet[points[0]]],
      nearness,
      points,
    };
  }

  pixelOf(at: number[], location: Location | null): number[] {
    return this.orbit.toScreen(this.drawnAt(at, location));
  }

  protected override isDeformed(): boolean {
    return !this.isPlan;
  }

  protected override spanned(range: Range): Range {
    const reversed = this.images.some((image) => parity(image, this.field) < 0);
    return reversed ? [-sizeOf(range), sizeOf(range)] : range;
  }

  private inImages(tilesOf: (image: Image) => Tile[]): Sheet[] {
    return this.images.map((image) => ({ image, tiles: tilesOf(image) }));
  }

  private withoutSeams({ outlines, points }: Mosaic, cuts: Pick<Plane, 'axis' | 'at'>[]): Uint32Array {
    const { sign, shift } = this.images[this.images.length - 1];
    const isOn = (axis: number, x: number): boolean =>
      Math.abs(x - shift[axis] / 2) < 1e-5 * this.extent[axis];
    const seams = [0, 1].filter(
      (axis) =>
        sign[axis] < 0 &&
        !cuts.some((cut) => cut.axis === axis && isOn(axis, cut.at - this.mesh.origin[axis])),
    );
    return outlines.filter(
      (point, k) =>
        !seams.some(
          (axis) => isOn(axis, points[3 * point + axis]) && isOn(axis, points[3 * outlines[k ^ 1] + axis]),
        ),
    );
  }

  /** On a border of regions it is that of the lesser side, if there is any ground there. */
  private slice({ axis, at }: Pick<Plane, 'axis' | 'at'>): Sheet[] {
    const { mesh, shown } = this;
    const keeping = (keep: number): Sheet[] =>
      this.inImages((image) =>
        sliceTiles(mesh, reflectPlane(image, { axis, at: at - mesh.origin[axis], keep }), shown),
      );
    const sheets = keeping(-1);
    return sheets.some(({ tiles }) => tiles.length > 0) ? sheets : keeping(1);
  }

  /** The triangles of the regions that have the field, or of those that lack it. */
  private among(letter: 'y' | 'n'): Uint32Array {
    const { coloured, mosaic, shown } = this;
    const { cellRegion } = this.mesh;
    if (shown.every((isShown, i) => !isShown || coloured[i] === 'y'))
      return letter === 'y' ? mosaic.triangles : NO_TRIANGLES;
    return mosaic.triangles.filter((point) => coloured[cellRegion[mosaic.pointCell[point]]] === letter);
  }
}
