import type { Study } from '../../src-solver/verification/study';
import type { StudyInfo, StudyResult } from '../api';
import { Refusal, toFailure } from '../failure';

export function describeStudy({ name, title, source, long = false, quick }: Study): StudyInfo {
  return { name, title, source, long, hasQuickPart: quick !== undefined };
}

export function studyNamed(studies: Study[], name: string): Study {
  const study = studies.find((candidate) => candidate.name === name.toLowerCase());
  if (study) return study;
  throw new Refusal(
    `There is no study "${name}". Choose from ${studies.map((known) => known.name).join(', ')}.`,
  );
}

/** A study with no quick part is run whole. A study that throws does not hold. */
export function runStudy(study: Study, quick = false): StudyResult {
  const { name, title, source } = study;
  try {
    const checks = quick && study.quick ? study.quick() : study.run();
    const holds = checks.length > 0 && checks.every((check) => check.holds);
    return { name, title, source, holds, checks, error: null };
  } catch (error) {
    return { name, title, source, holds: false, checks: [], error: toFailure(error).message };
  }
}
