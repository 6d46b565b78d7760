/** All that is known of a design, as plain data in m, kPa and days. */
import type { Terrain } from '../../model/block-types';
import { drainName, loadName } from '../../model/boundaries';
import type { Drain, Model } from '../../model/schema';
import { modelPoint } from '../../model/verticals';
import { billOf, type Bill } from './bill';
import { briefOf, preloadWith, type Brief, type Choices, type Target } from './brief';
import { Designer, type Standing } from './designer';
import { handCalculation, type HandCalculation } from './hand-calculation';
import {
  solveSpacing,
  solveSurcharge,
  solveTime,
  spacingAgainstTime,
  spread,
  type Answer,
  type SpacingTime,
} from './search';

/** What is quick enough to follow a slider. */
export interface Appraisal {
  drains: string;
  /** Null if the model has no load. */
  load: string | null;
  /** What stays of that load, kPa. */
  permanent: number;
  choices: Choices;
  target: Target;
  /** The surface point that is followed, in the model's coordinates. */
  at: number[];
  /** Under the permanent load: in all, and by consolidation. */
  finalSettlement: number;
  finalConsolidation: number;
  /** At the target's time. */
  standing: Standing;
  meetsTarget: boolean;
  /** With the preload left on. */
  curve: Standing[];
  /** The drain's smear and capacity, and the name of each region, which the hand calculation refers to. */
  drain: Pick<Drain, 'smear' | 'dischargeCapacity'>;
  regions: string[];
  hand: HandCalculation;
  bill: Bill;
  currency: string;
  notes: string[];
}

export interface DesignFindings extends Appraisal {
  withoutDrains: Standing[];
  /** Each with the other choices as they are. With no load there is no surcharge to find. */
  answers: { spacing: Answer; surcharge: Answer | null; time: Answer };
  spacingAgainstTime: SpacingTime[];
}

/** kPa. Pumps and membranes seldom hold more. */
const PRACTICAL_VACUUM = 85;

/** To twice the target's time, closer together at first, with each corner of the loading. */
export function curveTimes({ target, site, treatment }: Brief): number[] {
  const end = 2 * target.time;
  const histories = [...site.surcharges.map(({ history }) => history), treatment.drain.history ?? []];
  const corners = histories
    .flat()
    .map(([time]) => time)
    .filter((time) => time < end)
    .slice(0, 20);
  const times = [...spread(0, 1, 36).map((share) => end * share ** 1.5), ...corners, target.time];
  return [...new Set(times)].sort((a, b) => a - b);
}

function notesOn(brief: Brief, choices: Choices, standing: Standing): string[] {
  const { target, hasPermanentLoad } = brief;
  const { surcharges, treatment } = preloadWith(brief, choices);
  const isUnfinished = (surcharges[brief.load]?.history.at(-1)?.[0] ?? 0) > target.time;
  const notes: [boolean, string][] = [
    [
      !hasPermanentLoad,
      'No load stays, so the degree is that under the preload, and there is no residual settlement.',
    ],
    [isUnfinished, 'The load is still being placed at the target’s time.'],
    [(treatment?.drain.installed ?? 0) >= target.time, 'The drains are installed after the target’s time.'],
    [
      choices.vacuum > 0 && !treatment?.drain.membrane,
      'The drains have no membrane, so the vacuum leaks at a drained surface.',
    ],
    [choices.vacuum > PRACTICAL_VACUUM, 'So high a vacuum is seldom held on site.'],
    [
      hasPermanentLoad && standing.residualSettlement < 0,
      'The ground has settled more than the permanent load asks. The negative residual is a heave, which linear soil overstates.',
    ],
    [
      standing.degree > standing.preloadDegree + 0.25,
      'The target leans on the surcharge or vacuum. Slowly draining clay may go on settling while the rest swells.',
    ],
  ];
  return [...brief.notes, ...notes.filter(([applies]) => applies).map(([, note]) => note)];
}

export function appraise(designer: Designer, choices: Choices): Appraisal {
  const { brief, finalSettlement, finalConsolidation } = designer;
  const { model, terrain, target, permanent, load, treatment } = brief;
  const times = curveTimes(brief);
  const curve = designer.standings(choices, times);
  const standing = curve[times.indexOf(target.time)];
  const preload = preloadWith(brief, choices);
  const { smear, dischargeCapacity } = treatment.drain;
  return {
    drains: drainName(treatment.drain, 0),
    load: load < 0 ? null : loadName(model.loads[load], load),
    permanent,
    choices,
    target,
    at: modelPoint(terrain, designer.at),
    finalSettlement,
    finalConsolidation,
    standing,
    meetsTarget: designer.meets(standing),
    curve,
    drain: { smear, dischargeCapacity },
    regions: model.regions.map(({ name }) => name),
    hand: handCalculation(preload, preload.treatment!, target.time),
    bill: billOf(brief, choices),
    currency: model.design?.rates?.currency ?? '',
    notes: notesOn(brief, choices, standing),
  };
}

/** The design that a model holds. Throws InputError, with the reasons, if it cannot be designed. */
export function designFindings(model: Model, terrain: Terrain): DesignFindings {
  const designer = new Designer(briefOf(model, terrain));
  const { brief } = designer;
  const { choices } = brief;
  return {
    ...appraise(designer, choices),
    withoutDrains: designer.standings(choices, curveTimes(brief), false),
    answers: {
      spacing: solveSpacing(designer, choices),
      surcharge: brief.load < 0 ? null : solveSurcharge(designer, choices),
      time: solveTime(designer, choices),
    },
    spacingAgainstTime: spacingAgainstTime(designer, choices),
  };
}
