<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import {
    describeStudy,
    spreadNotes,
    spreadTable,
    studyQuantities,
  } from '../../src-solver/figures/study-tables';
  import { tornadoPicture } from '../../src-solver/figures/tornado';
  import type { Outcome } from '../../src-solver/model/schema/study';
  import { isSameStudy } from '../../src-solver/sampling/case-model';
  import { resolveOutcome } from '../../src-solver/sampling/outcomes';
  import { studyWarnings } from '../../src-solver/sampling/statistics';
  import type { ParameterStudy } from '../../src-solver/sampling/types';
  import { toPng } from '../charts/png';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import type { Choice } from '../ui/types';
  import CaseList from './CaseList.svelte';
  import OutcomePicker from './OutcomePicker.svelte';
  import SpreadCurves from './SpreadCurves.svelte';
  import TextTableView from './TextTableView.svelte';
  import TornadoView from './TornadoView.svelte';

  type View = 'summary' | 'curves' | 'cases';

  const { study }: { study: ParameterStudy } = $props();
  const { api, project } = useWorkspace();
  const VIEWS: Choice<View>[] = [
    { value: 'summary', label: 'Summary' },
    { value: 'curves', label: 'Curves' },
    { value: 'cases', label: 'Cases' },
  ];
  let view = $state<View>('summary');
  /** Where the choice cannot be kept in the model. */
  let passing = $state.raw<Outcome>();

  const quantities = $derived(studyQuantities(study, preferences.quantities));
  const isCurrent = $derived(isSameStudy(study.model, project.model));
  const outcome = $derived(resolveOutcome(study, passing ?? project.checked.model?.study?.outcome));
  const warnings = $derived(studyWarnings(study));

  function choose(chosen: Outcome): void {
    passing = isCurrent && !project.readOnly ? undefined : chosen;
    if (!passing) project.set(['study', 'outcome'], chosen);
  }

  function saveTornado(): Promise<void> {
    return toasts.attempt(async () => {
      const path = await api.saveFile('Tornado.png', await toPng(tornadoPicture(study, outcome, quantities)));
      if (path) toasts.show(`Saved to ${path}`, 'success');
    });
  }
</script>

<Panel title="Results of the study" hideTitle scrolls>
  {#snippet tools()}
    <Segmented label="View of the study" choices={VIEWS} bind:value={view} />
    {#if view !== 'curves'}<OutcomePicker {study} {outcome} {quantities} onchange={choose} />{/if}
  {/snippet}
  <div class="page">
    {#if !isCurrent}
      <Notice tone="warning">
        The model or the study has changed since, so these results are out of date.
      </Notice>
    {/if}
    {#if warnings.length > 0}
      <Notice tone="warning">
        {#each warnings as warning, i (i)}<p>{warning}</p>{/each}
      </Notice>
    {/if}
    {#if view === 'summary'}
      <div class="heading">
        <h3>Spread</h3>
        <span class="muted">{describeStudy(study)}</span>
      </div>
      <div><TextTableView label="Spread" table={spreadTable(study, outcome, quantities)} /></div>
      <p class="muted note">{spreadNotes(study, outcome).join(' ')}</p>
      <div class="heading">
        <h3>What matters most</h3>
        <span class="muted">
          Each bar: one parameter's value → the outcome, with the others as in the model.
        </span>
        <Button variant="ghost" icon={Download} label="Save the tornado as PNG" onclick={saveTornado} />
      </div>
      <TornadoView {study} {outcome} {quantities} />
    {:else if view === 'curves'}
      <SpreadCurves {study} {quantities} />
    {:else}
      <CaseList {study} {outcome} {quantities} />
    {/if}
  </div>
</Panel>

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 100%;
    padding: var(--space-3);
  }
  .heading {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-height: var(--control-height);
  }
  h3 {
    font-size: var(--text-m);
    font-weight: 600;
  }
  .heading span {
    flex: 1;
  }
  .heading span,
  .note {
    font-size: var(--text-s);
  }
</style>
