<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { preferences } from '../../ui/preferences.svelte';
  import { multiple } from '../../../src-solver/figures/ticks';
  import type { Path } from '../edits';
  import { useForm } from '../forms/form.svelte';
  import { writeTime } from '../forms/times';
  import { INITIAL, stageName, type Plan } from './plan';
  import { curvesOf, describeTiming, durationStep, spansOf } from './schedule';
  import StageBar from './StageBar.svelte';
  import TimelineCurves from './TimelineCurves.svelte';

  interface Props {
    plan: Plan;
    chosen: number;
    onchoose: (index: number) => void;
    onmove: (from: number, to: number) => void;
    ondelete: () => void;
  }

  /** Room after the last stage, to drag its end into. */
  const MARGIN = 1.06;

  const { plan, chosen, onchoose, onmove, ondelete }: Props = $props();
  const form = useForm();
  const id = $props.id();
  let list = $state<HTMLElement>();
  /** The scale holds still while a bar is dragged, and the whole drag is one step to undo. */
  let drag = $state.raw<{ reach: number; gesture: symbol } | null>(null);
  let carried: number | null = null;

  const spans = $derived(spansOf(plan.stages));
  const reach = $derived(drag?.reach ?? MARGIN * (spans.at(-1)?.end || 100));
  const curves = $derived(curvesOf(form.model, plan, form.project.checked.block));

  function setDuration(index: number, days: number, gesture?: symbol): void {
    if (plan.stages[index]?.type !== 'consolidation') return;
    const step = durationStep(reach);
    const rounded = multiple(Math.max(Math.round(days / step), 0), step);
    form.project.set(['stages', index, 'duration'], rounded ? writeTime(rounded) : undefined, gesture);
  }

  function dragEnd(index: number, days: number | null): void {
    drag = days === null ? null : (drag ?? { reach, gesture: Symbol() });
    if (days !== null) setDuration(index, days, drag?.gesture);
  }

  function press(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (ctrlKey || metaKey) return;
    const last = plan.stages.length - 1;
    const rows: Record<string, number> = {
      ArrowUp: chosen - 1,
      ArrowDown: chosen + 1,
      Home: INITIAL,
      End: last,
    };
    const nudges: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
    if (key in rows && altKey) onmove(chosen, Math.max(rows[key], 0));
    else if (key in rows) onchoose(Math.min(Math.max(rows[key], INITIAL), last));
    else if (key in nudges)
      setDuration(chosen, (plan.stages[chosen]?.duration ?? 0) + nudges[key] * durationStep(reach));
    else if (key === 'Delete') ondelete();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function rowAt({ target }: Event): number {
    return Number((target as Element).closest<HTMLElement>('[data-index]')?.dataset.index ?? chosen);
  }

  $effect(() => list?.children[chosen + 1]?.scrollIntoView({ block: 'nearest' }));
</script>

{#snippet label(name: string, path: Path)}
  {@const { error, warning } = form.within(path)}
  <span class="name" title={name} draggable={path[0] === 'stages'}>
    <span class="truncate">{name}</span>
    {#if error}
      <CircleAlert color="var(--danger)" role="img" aria-label="has errors" />
    {:else if warning}
      <TriangleAlert color="var(--warning)" role="img" aria-label="has warnings" />
    {/if}
  </span>
{/snippet}

<div class="timeline">
  {#if spans.length}<div class="head"><TimelineCurves {curves} {spans} {reach} /></div>{/if}
  <div
    bind:this={list}
    role="listbox"
    tabindex="0"
    aria-label="Timeline"
    aria-describedby="{id}-keys"
    aria-activedescendant="{id}-{chosen}"
    onkeydown={press}
    onpointerdown={(event) => onchoose(rowAt(event))}
    ondragstart={(event) => (carried = rowAt(event))}
    ondragend={() => (carried = null)}
    ondragover={(event) => carried !== null && event.preventDefault()}
    ondrop={(event) => carried !== null && onmove(carried, Math.max(rowAt(event), 0))}
  >
    <div id="{id}-{INITIAL}" role="option" aria-selected={chosen === INITIAL} data-index={INITIAL}>
      {@render label('Initial state', ['initial'])}
    </div>
    {#each plan.stages as stage, i (i)}
      {@const timing = describeTiming(stage, preferences.quantities)}
      <div id="{id}-{i}" role="option" aria-selected={i === chosen} data-index={i}>
        {@render label(stageName(stage, i), ['stages', i])}
        <StageBar
          span={spans[i]}
          {reach}
          isWait={JSON.stringify(plan.sites[i]) === JSON.stringify(plan.sites[i + 1])}
          ondrag={stage.type === 'consolidation' ? (days) => dragEnd(i, days) : undefined}
        />
        <span class="timing muted numeric truncate" title={timing}>{timing}</span>
      </div>
    {/each}
  </div>
  <p id="{id}-keys" class="visually-hidden">
    Up and Down choose a stage, and with Alt they move it. Left and Right change its duration.
  </p>
</div>

<style>
  .timeline {
    position: relative;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    font-size: var(--text-s);
  }
  .head,
  [role='option'] {
    display: grid;
    grid-template-columns: 8rem minmax(0, 1fr) 7.5rem;
    column-gap: var(--space-2);
    padding: 0 var(--space-2);
  }
  .head,
  [role='listbox'] {
    overflow: hidden auto;
    scrollbar-gutter: stable;
  }
  .head {
    padding-top: var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  [role='listbox'] {
    max-height: max(9rem, 24vh);
    user-select: none;
  }
  [role='option'] {
    align-items: center;
    height: 1.375rem;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .name {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    font-weight: 500;
  }
  .timing {
    text-align: right;
  }
</style>
