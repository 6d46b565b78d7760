<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { parametersOf } from '../../src-solver/model/parameters';
  import { formatProblem, type Problem } from '../../src-solver/model/problems';
  import { valueAt } from '../../src-solver/model/raw';
  import { STUDY_LIMITS, type StudyMethod, type Varied } from '../../src-solver/model/schema/study';
  import { checkStudy, STUDY_DEFAULTS } from '../../src-solver/sampling/plan';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { asWritten } from '../ui/quantity-text';
  import QuantityField from '../ui/QuantityField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import type { Choice } from '../ui/types';
  import ParameterCard from './ParameterCard.svelte';
  import { methodIn, startingSpread, usualForm, variedIn } from './settings';

  const { project, study } = useWorkspace();
  const METHODS: Choice<StudyMethod>[] = [
    { value: 'one-at-a-time', label: 'One at a time' },
    { value: 'grid', label: 'Grid' },
    { value: 'sample', label: 'Sampling' },
  ];
  const ABOUT: Record<StudyMethod, string> = {
    'one-at-a-time':
      'Which parameter matters most? Each goes low and high while the others stay as they are.',
    grid: 'Every combination of the values, from low to high.',
    sample: 'How likely is each result? Cases are drawn from the distributions, for P10, P50 and P90.',
  };
  const COUNTS = [
    { key: 'samples', label: 'Samples' },
    { key: 'seed', label: 'Seed' },
  ] as const;

  const known = $derived(parametersOf(project.model));
  const list = $derived(variedIn(project.model));
  const method = $derived(methodIn(project.model));
  const offered = $derived(known.filter(({ path }) => !list.some((varied) => varied.path === path)));
  const owners = $derived([...new Set(offered.map(({ owner }) => owner))]);
  const checked = $derived(project.checked.model && checkStudy(project.model, project.checked.model));
  const isOwn = ({ path }: Problem): boolean => path[0] === 'study';
  const modelHasErrors = $derived(!project.checked.errors.every(isOwn));
  const problems = $derived([...project.checked.errors.filter(isOwn), ...(checked?.problems ?? [])]);
  const hasField = ({ path }: Problem): boolean =>
    typeof path[2] === 'number' || (method === 'sample' && COUNTS.some(({ key }) => key === path[1]));
  const general = $derived(list.length > 0 ? problems.filter((problem) => !hasField(problem)) : []);
  const canRun = $derived(!modelHasErrors && problems.length === 0 && !project.readOnly);

  function problemsOf(index: number): Problem[] {
    return problems
      .filter(({ path }) => path[1] === 'parameters' && path[2] === index)
      .map(({ path, message }) => ({ path: path.slice(3), message }));
  }

  function change(changes: { parameters: Varied[]; method?: StudyMethod }): void {
    project.set(['study'], { ...project.model.study, method, ...changes });
  }

  function chooseMethod(chosen: StudyMethod): void {
    const needsOne = (varied: Varied): boolean => chosen === 'sample' && !varied.distribution;
    const parameters = list.map((varied): Varied =>
      needsOne(varied) ? { ...varied, distribution: 'uniform' } : varied,
    );
    change({ method: chosen, parameters });
  }

  function add(select: HTMLSelectElement): void {
    const parameter = known.find(({ path }) => path === select.value);
    select.value = '';
    if (!parameter) return;
    change({
      parameters: [...list, startingSpread(parameter, usualForm(method, parameter), preferences.quantities)],
    });
  }
</script>

<Panel title="Parameter study" scrolls>
  <div class="form" data-edits-model>
    <Segmented label="Kind of study" choices={METHODS} bind:value={() => method, chooseMethod} />
    <p class="muted">{ABOUT[method]}</p>
    {#if method === 'sample'}
      <div class="counts">
        {#each COUNTS as { key, label } (key)}
          <QuantityField
            {label}
            kind="number"
            value={asWritten(valueAt(project.model, ['study', key]))}
            placeholder={String(STUDY_DEFAULTS[key])}
            error={problems.find(({ path }) => path[1] === key)?.message}
            onchange={(value) => project.set(['study', key], value)}
          />
        {/each}
      </div>
    {/if}
    {#each list as varied, i (i)}
      <ParameterCard
        {varied}
        parameter={known.find(({ path }) => path === varied.path)}
        {method}
        problems={problemsOf(i)}
        onchange={(changed) => change({ parameters: changed ? list.with(i, changed) : list.toSpliced(i, 1) })}
      />
    {/each}
    <select
      class="control"
      aria-label="Add a parameter"
      disabled={offered.length === 0 || list.length >= STUDY_LIMITS.parameters}
      onchange={({ currentTarget }) => add(currentTarget)}
    >
      <option value="">Add a parameter…</option>
      {#each owners as owner (owner)}
        <optgroup label={owner}>
          {#each offered.filter((parameter) => parameter.owner === owner) as { path, label }, i (i)}
            <option value={path}>{label}</option>
          {/each}
        </optgroup>
      {/each}
    </select>
    {#if modelHasErrors}
      <Notice tone="warning">The model has errors. Put them right in the Model tab first.</Notice>
    {/if}
    {#each general as problem, i (i)}
      <Notice tone="danger">
        {formatProblem(problem)}
        {#if problem.path[1] === 'outcome'}
          <p>
            <Button onclick={() => project.set(['study', 'outcome'], undefined)}>
              Show the final settlement
            </Button>
          </p>
        {/if}
      </Notice>
    {/each}
  </div>
  {#snippet footer()}
    {#if study.running}
      {@const { scenarioId, progress } = study.running}
      <div class="progress">
        <span class="truncate" role="status">
          {scenarioId === project.scenario.id ? '' : `${project.scenarioName(scenarioId)}: `}
          {progress.done} of {progress.total} cases{progress.unsolved
            ? `, ${progress.unsolved} not solved`
            : ''}
        </span>
        <ProgressBar label="Parameter study" fraction={progress.done / progress.total} />
      </div>
      <Button onclick={() => study.cancel()}>Cancel the study</Button>
    {:else}
      <span class="progress muted">{canRun && checked ? `${checked.caseCount} cases` : ''}</span>
      <Button variant="primary" icon={Play} disabled={!canRun} onclick={() => study.run()}>
        Run the study
      </Button>
    {/if}
  {/snippet}
</Panel>

<style>
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-3);
  }
  .counts {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
  .progress {
    display: grid;
    flex: 1;
    gap: var(--space-1);
    min-width: 0;
  }
</style>
