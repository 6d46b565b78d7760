import type { Material } from '../model/schema';
import { STATE_SIZE, type SoilLaw } from './law';
import { soilLaw } from './laws';

/** Effective stresses, kPa. */
export interface SpecimenStart {
  axial: number;
  radial: number;
  /** The greatest vertical stress that it has carried. */
  preconsolidation: number;
}

/** Compression is positive. Stresses are effective, in kPa. */
export interface Reading {
  /** Days. */
  time: number;
  axialStrain: number;
  volumetricStrain: number;
  axialStress: number;
  radialStress: number;
  meanStress: number;
  deviator: number;
}

const WIDTH = 4;
const [RADIAL, AXIAL] = [0, 1];
const MOST_ITERATIONS = 100;

/** An upright cylinder of soil that strains evenly, and so is one point of its law. */
export class Specimen {
  readonly readings: Reading[] = [];
  private readonly law: SoilLaw;
  private readonly state = new Float64Array(STATE_SIZE);
  private readonly trial = new Float64Array(STATE_SIZE);
  private readonly increment = new Float64Array(WIDTH);
  private readonly tangent = new Float64Array(WIDTH * WIDTH);

  constructor(material: Material, { axial, radial, preconsolidation }: SpecimenStart) {
    this.law = soilLaw(material, WIDTH);
    this.law.start(this.trial, 0, {
      stress: Float64Array.of(radial, axial, radial, 0),
      preconsolidation,
      depth: 0,
    });
    this.accept(0);
  }

  /** Each of these takes one step and a reading, or returns false if the soil cannot follow. */
  strain(axial: number, radial: number, days: number): boolean {
    return this.attempt(axial, radial, days) && this.accept(days);
  }

  /** To an axial stress, in a rigid ring. */
  loadConfined(stress: number, days: number): boolean {
    return this.seek(AXIAL, stress, (strain) => this.attempt(strain, 0, days)) && this.accept(days);
  }

  /** By an axial strain, under a given radial stress. */
  shear(axial: number, radialStress: number, days: number): boolean {
    return (
      this.seek(RADIAL, radialStress, (strain) => this.attempt(axial, strain, days)) && this.accept(days)
    );
  }

  private attempt(axial: number, radial: number, days: number): boolean {
    this.increment.set([radial, axial, radial]);
    return this.law.update(this.state, this.trial, 0, this.increment, days, this.tangent, 0);
  }

  /** Finds the strain that brings the stress in the same direction to a target: Newton, kept within a bracket. */
  private seek(direction: number, target: number, attempt: (strain: number) => boolean): boolean {
    const { trial, tangent } = this;
    let [low, high, strain] = [-Infinity, Infinity, 0];
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (!attempt(strain)) return false;
      const shortfall = target - trial[direction];
      if (Math.abs(shortfall) <= 1e-9 * (1 + Math.abs(target))) return true;
      if (shortfall > 0) low = strain;
      else high = strain;
      const slope = direction === AXIAL ? tangent[WIDTH + 1] : tangent[0] + tangent[2];
      const reach = 0.002 + Math.abs(strain);
      const next = strain + Math.sign(shortfall) * Math.min(reach, Math.abs(shortfall / slope));
      strain = next > low && next < high ? next : (low + high) / 2;
    }
    return false;
  }

  private accept(days: number): true {
    const { time = 0, axialStrain = 0, volumetricStrain = 0 } = this.readings.at(-1) ?? {};
    const [radialStress, axialStress] = this.trial;
    const [radial, axial] = this.increment;
    this.state.set(this.trial);
    this.readings.push({
      time: time + days,
      axialStrain: axialStrain + axial,
      volumetricStrain: volumetricStrain + axial + 2 * radial,
      axialStress,
      radialStress,
      meanStress: (axialStress + 2 * radialStress) / 3,
      deviator: axialStress - radialStress,
    });
    return true;
  }
}
