import type { ModelInput } from './schema';

export interface TypicalSoil {
  name: string;
  /** What kind of ground the values stand for. */
  description: string;
  material: ModelInput['materials'][string];
}

/** Shown wherever these soils are offered. */
export const TYPICAL_SOILS_NOTE =
  'Indicative values for a first estimate. Replace them with values from your site.';

function soil(name: string, description: string, material: TypicalSoil['material']): TypicalSoil {
  return { name, description, material };
}

/** Round figures of the usual order of magnitude, from softest to stiffest, the elastic soils first. They come from no one site. */
export const TYPICAL_SOILS: TypicalSoil[] = [
  soil('Peat', 'Fibrous, before creep', {
    Eoed: '0.4 MPa',
    nu: 0.2,
    cv: '10 m²/year',
    ch: '30 m²/year',
    unitWeight: 11,
  }),
  soil('Very soft clay', 'Organic or recent marine', {
    Eoed: '0.8 MPa',
    nu: 0.35,
    cv: '0.8 m²/year',
    ch: '1.6 m²/year',
    unitWeight: 14.5,
  }),
  soil('Soft clay', 'Normally consolidated', {
    Eoed: '2 MPa',
    nu: 0.33,
    cv: '2 m²/year',
    ch: '4 m²/year',
    unitWeight: 16,
  }),
  soil('Firm clay', 'Lightly overconsolidated', { Eoed: '6 MPa', nu: 0.3, cv: '4 m²/year', unitWeight: 18 }),
  soil('Stiff clay', 'Overconsolidated, or a dry crust', {
    Eoed: '18 MPa',
    nu: 0.25,
    cv: '8 m²/year',
    unitWeight: 20,
  }),
  soil('Silt', 'Loose to medium dense', { Eoed: '8 MPa', nu: 0.3, k: '1e-7 m/s', unitWeight: 18.5 }),
  soil('Loose sand', 'Fine to medium', { E: '15 MPa', nu: 0.3, k: '1e-4 m/s', unitWeight: 18.5 }),
  soil('Dense sand', 'Fine to medium', { E: '55 MPa', nu: 0.3, k: '3e-5 m/s', unitWeight: 20.5 }),
  soil('Gravel', 'Sandy, dense', { E: '100 MPa', nu: 0.28, k: '1e-3 m/s', unitWeight: 21.5 }),
  soil('Cam-Clay peat', 'Stiffens as it compresses; before creep', {
    model: 'cam-clay',
    Cc: 3,
    Cr: 0.35,
    e0: 6,
    frictionAngle: 35,
    nu: 0.15,
    POP: 10,
    kh: '3e-7 m/s',
    kv: '1e-7 m/s',
    Ck: 1.5,
    unitWeight: 11,
  }),
  soil('Cam-Clay soft clay', 'Lightly overconsolidated', {
    model: 'cam-clay',
    Cc: 0.6,
    Cr: 0.08,
    e0: 1.6,
    frictionAngle: 26,
    nu: 0.25,
    POP: 15,
    kh: '2e-9 m/s',
    kv: '1e-9 m/s',
    Ck: 0.8,
    unitWeight: 16,
  }),
  soil('Granular fill', 'Compacted and free-draining; Mohr-Coulomb', {
    model: 'mohr-coulomb',
    drainage: 'free-draining',
    E: '20 MPa',
    nu: 0.3,
    cohesion: 5,
    frictionAngle: 33,
    dilatancyAngle: 3,
    unitWeight: 19,
    saturatedUnitWeight: 21,
  }),
];
