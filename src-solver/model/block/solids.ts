/** Turns a 3D model's regions, zones and places into outlines and horizons. */
import { GROUND, type Horizon, type Patch, type Solid } from '../block-types';
import type { Problem } from '../problems';
import type { Area, Drain, Place, Region } from '../schema';
import type { Point } from '../section-types';
import { distance, perimeter, signedArea } from '../section/plane';
import { selfCrossing } from '../section/regions';
import { formatLength, formatPoint } from '../wording';
import { crestOf, edgesOf, insetOf, regionKind, ringCovers, ringOf, type RegionKind } from './areas';
import { toLocal3, type Frame } from './frame';
import { isUpright, offsetFrom, planeOf } from './patches';
import type { Line } from './plan';
import { creasesOf, horizonOf, type Surface } from './surfaces';

/** An entry of the model, for messages. */
export interface Owner {
  path: Problem['path'];
  label: string;
}

/** The ground comes first, so that its horizons never give way and the rest can stand on it. */
export const BUILDING_ORDER: RegionKind[] = ['box', 'layer', 'prism', 'fill', 'pit'];

export class SolidBuilder {
  readonly horizons: Horizon[] = [];
  readonly lines: Line[] = [];
  readonly problems: Problem[] = [];
  private readonly known = new Map<string, number>();
  /** The original ground, and the fills built so far. */
  private readonly ground: Solid[] = [];
  private readonly fills: Solid[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly footprint: Area,
  ) {}

  /** Call in BUILDING_ORDER. */
  region(region: Region, owner: Owner): Solid {
    const { box, area = this.footprint, top = 0, bottom = 0, height, depth } = region;
    const kind = regionKind(region);
    if (box) return keep(this.ground, this.box(box, owner));
    const ring = this.outline(area, owner);
    if (kind === 'layer' || kind === 'prism')
      return keep(this.ground, { ring, bottom: this.surface(bottom), top: this.surface(top) });

    const base = this.surfaceOf(kind === 'fill' ? [...this.ground, ...this.fills] : this.ground);
    const reach = kind === 'fill' ? height : depth;
    const level = horizonOf(kind === 'fill' ? top : bottom, this.frame.origin);
    const sign = kind === 'fill' ? 1 : -1;
    const fullAt = (point: Point): number => reach ?? Math.max(0, sign * (level(point) - base(point)));
    const thicknessAt = this.battered(ring, fullAt, region.slope ?? 0, owner);
    // Sheer sides stop at the outline, so a level that is written out can go on unbent beyond it.
    const isLevel = reach === undefined && !region.slope;
    const far = this.horizons.push(isLevel ? level : (point) => base(point) + sign * thicknessAt(point)) - 1;
    return kind === 'fill'
      ? keep(this.fills, { ring, bottom: GROUND, top: far })
      : { ring, bottom: far, top: GROUND };
  }

  zone({ zone, area = {}, depth = 0, bottom }: Drain, owner: Owner): Solid {
    if (zone) return this.box(zone, owner);
    const base = this.surfaceOf(this.ground);
    const tips =
      bottom === undefined ? this.horizons.push((point) => base(point) - depth) - 1 : this.surface(bottom);
    return { ring: this.outline(area, owner), bottom: tips, top: GROUND };
  }

  patch({ on, area, taper }: { on: Place; area?: Area; taper?: number }, owner: Owner): Patch {
    if (typeof on === 'string') {
      const ring = area && this.outline(area, owner);
      const crest = ring && taper && crestOf(ring, this.frame, () => taper);
      if (crest) this.layCrest(ring, crest);
      return { side: on, ring };
    }
    const { origin, tolerance } = this.frame;
    const corners = on.map((corner) => toLocal3(origin, corner));
    const { normal, area: size } = planeOf(corners);
    const warp = Math.max(...corners.map((corner) => Math.abs(offsetFrom(corners[0], normal, corner))));
    const refuse = (fault: string): void =>
      this.refuse({ ...owner, path: [...owner.path, 'on'] }, fault, on[0]);
    if (!(size > tolerance ** 2)) refuse('has no area. In 3D, list three or more corners in order round it');
    else if (warp > 2 * tolerance)
      refuse(
        `is not flat: a corner is ${formatLength(warp)} out of its plane. To follow the ground, use "on": "top" with an area`,
      );
    else if (!isUpright(normal)) {
      this.outline({ polygon: on }, owner, 'on');
      if (on.every(([, , z]) => z === on[0][2])) this.surface(on[0][2]);
    } else {
      corners.forEach(([x, y, z], i) => {
        const [nextX, nextY, nextZ] = corners[(i + 1) % corners.length];
        const run: Line = [
          [x, y],
          [nextX, nextY],
        ];
        if (Math.min(distance(...run), Math.abs(nextZ - z)) > tolerance)
          refuse('is upright, so each of its edges must be level or plumb');
        this.lines.push(run);
        this.surface(on[i][2]);
      });
    }
    return { corners };
  }

  private box([a, b]: number[][], owner: Owner): Solid {
    const ring = this.outline({ rectangle: [a, b] }, owner, owner.path[0] === 'drains' ? 'zone' : 'box');
    return { ring, bottom: this.surface(Math.min(a[2], b[2])), top: this.surface(Math.max(a[2], b[2])) };
  }

  private outline(area: Area, owner: Owner, key: string = 'area'): Point[] {
    const { origin, tolerance } = this.frame;
    const ring = ringOf(area, origin);
    const crossing = ring.length > 3 && selfCrossing(ring);
    const here = { ...owner, path: [...owner.path, key] };
    if (crossing) {
      const at = [origin[0] + crossing[0], origin[1] + crossing[1]];
      this.refuse(here, `crosses itself at ${formatPoint(at)}. List its corners in order round it`, at);
    } else if (!(2 * signedArea(ring) > tolerance * perimeter(ring)))
      this.refuse(here, 'has no area in plan');
    else this.lines.push(...edgesOf(ring));
    return ring;
  }

  private surface(surface: Surface): number {
    const isLevel = typeof surface !== 'number' && surface.every((point) => point[2] === surface[0][2]);
    if (isLevel) return this.surface(surface[0][2]);
    const key = String(surface);
    if (!this.known.has(key)) {
      const { origin, extent } = this.frame;
      this.known.set(key, this.horizons.push(horizonOf(surface, origin)) - 1);
      this.lines.push(...creasesOf(surface, origin, 2 * Math.hypot(...extent)));
    }
    return this.known.get(key)!;
  }

  /** The highest of some solids at each point, or where there is none, the highest of their horizons. */
  private surfaceOf(given: Solid[]): Horizon {
    const solids = [...given];
    const { horizons, frame } = this;
    let last = { x: NaN, y: NaN, height: 0 };
    return (point) => {
      if (point[0] === last.x && point[1] === last.y) return last.height;
      const here = solids.filter(({ ring }) => ringCovers(ring, point, frame.tolerance));
      const tops = (here.length > 0 ? here : this.ground).map(({ top }) => horizons[top](point));
      last = { x: point[0], y: point[1], height: Math.max(...tops) };
      return last.height;
    };
  }

  /** The thickness of a body whose sides slope in from its outline until it is full, m. */
  private battered(ring: Point[], fullAt: Horizon, slope: number, owner: Owner): Horizon {
    if (slope === 0 || this.problems.length > 0) return fullAt;
    const crest = crestOf(ring, this.frame, (point) => slope * fullAt(point));
    if (crest && (signedArea(crest) < this.frame.tolerance ** 2 || !selfCrossing(crest)))
      this.layCrest(ring, crest);
    else {
      const fault =
        'is too narrow for its slopes, which meet before they reach its full height or depth. Widen it, or steepen them';
      this.refuse({ ...owner, path: [...owner.path, 'slope'] }, fault);
    }
    const inset = insetOf(ring, this.frame);
    return (point) => {
      const rise = inset(point) / slope;
      return rise && Math.min(rise, fullAt(point));
    };
  }

  private layCrest(ring: Point[], crest: Point[]): void {
    this.lines.push(...edgesOf(crest));
    ring.forEach((corner, i) => {
      const [before, after] = [ring.at(i - 1)!, ring[(i + 1) % ring.length]];
      const bends = distance(before, after) < 0.98 * (distance(before, corner) + distance(corner, after));
      if (bends) this.lines.push([corner, crest[i]]);
    });
  }

  private refuse({ path, label }: Owner, fault: string, at?: number[]): void {
    if (!this.problems.some((known) => String(known.path) === String(path)))
      this.problems.push({ path, message: `${label} ${fault}`, at });
  }
}

function keep(list: Solid[], solid: Solid): Solid {
  list.push(solid);
  return solid;
}
