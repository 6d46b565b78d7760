import type { UnitCell } from '../../src-solver/drains/unit-cell';
import type { ModelInput } from '../../src-solver/model/schema';
import type { QuantityKind } from '../../src-solver/figures/quantities';
import { baseValue, type Written } from '../ui/quantity-text';
import type { Choice } from '../ui/types';

type Sign = 'any' | 'positive' | 'nonnegative';

/** One thing that a template asks: a quantity, or one of some choices. */
export type Question = { key: string; label: string } & (
  | { kind: QuantityKind; initial: number | string; us?: string; sign?: Sign }
  | { choices: Choice<string>[]; initial: string }
);

/** As typed, by key. */
export type Answers = Record<string, Written>;

/** Answers that have been read: quantities in m, kN, kPa and days, and choices as they are. */
export interface Given {
  amount: Record<string, number>;
  choice: Record<string, string>;
}

export interface Step {
  title: string;
  questions: Question[];
  /** The step also has the table of layers. */
  hasLayers?: boolean;
}

/** What stands on the ground, centred on x = 0, with the ground at y = 0. */
export interface Structure {
  outline: number[][];
  /** Replaces the ground of the profile, for a specimen. */
  specimenHeight?: number;
  /** Replaces the whole sketch, for a single drain. */
  cell?: Required<UnitCell>;
}

export interface Template {
  title: string;
  summary: string;
  steps: Step[];
  /** The typical soils of the crust and of the layer under it, where they are not the usual ones. */
  soils?: [string, string];
  structure(given: Given): Structure;
  /** What is wrong with answers that are each sound alone. */
  fault?(given: Given): string | undefined;
  /** `ground` holds the soils and one borehole at level 0, and has no errors in them. Text is a refusal. */
  build(given: Given, ground: ModelInput): ModelInput | string;
}

export function initialAnswers(questions: Question[], system: 'metric' | 'us' = 'metric'): Answers {
  return Object.fromEntries(
    questions.map((question) => [
      question.key,
      (system === 'us' && 'us' in question && question.us) || question.initial,
    ]),
  );
}

function faultIn(written: Written, kind: QuantityKind, sign: Sign = 'positive'): string | undefined {
  const value = baseValue(written, kind);
  if (written === undefined) return 'Needs a value';
  if (value === undefined) {
    return String(written).includes(',') ? 'Use a point for decimals' : 'Not a number with a unit that fits';
  }
  if (sign === 'any') return undefined;
  if (sign === 'nonnegative') return value < 0 ? 'Cannot be negative' : undefined;
  return value > 0 ? undefined : 'Must be greater than zero';
}

/** `given` is null while there are errors, which are by key. */
export function readAnswers(
  questions: Question[],
  answers: Answers,
): { given: Given | null; errors: Record<string, string> } {
  const given: Given = { amount: {}, choice: {} };
  const errors: Record<string, string> = {};
  for (const question of questions) {
    const written = answers[question.key];
    if ('choices' in question) {
      given.choice[question.key] = String(written);
      continue;
    }
    const fault = faultIn(written, question.kind, question.sign);
    if (fault) errors[question.key] = fault;
    else given.amount[question.key] = baseValue(written, question.kind)!;
  }
  return { given: Object.keys(errors).length > 0 ? null : given, errors };
}

export function questionsOf({ steps }: Template): Question[] {
  return steps.flatMap((step) => step.questions);
}

export function box(width: number, height: number): number[][] {
  return [
    [-width / 2, 0],
    [-width / 2, height],
    [width / 2, height],
    [width / 2, 0],
  ];
}
