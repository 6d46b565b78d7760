<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import X from '@lucide/svelte/icons/x';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import ListField from './ListField.svelte';
  import { pickName } from '../../src-solver/figures/request';
  import type { RunSource } from '../../src-solver/figures/run-source';

  const { source }: { source: RunSource } = $props();
  const { picks, project } = useWorkspace();
  const { quantities } = $derived(preferences);
  const probes = $derived(Array.isArray(project.model.probes) ? project.model.probes : []);

  function add(at: number[]): string | void {
    if (!source.holds(at)) return 'that point is outside the ground';
    picks.addPoint(at);
  }

  async function keep(at: number[]): Promise<void> {
    const names = probes.map((probe) => probe?.name);
    let number = 1;
    while (names.includes(`point ${number}`)) number++;
    await project.set(['probes'], [...probes, { name: `point ${number}`, at }]);
    toasts.show(
      `Added the probe "point ${number}" to ${project.scenario.name}, for its next run.`,
      'success',
    );
  }
</script>

<ListField
  label="Add point"
  kind="length"
  count={source.head.mesh.dimension}
  placeholder={source.head.mesh.dimension === 3 ? 'x, y, z' : 'x, y'}
  {quantities}
  values={[]}
  onenter={add}
/>
{#each picks.points as at, i (at)}
  {@const name = pickName(at, i, quantities)}
  {@const kept = probes.some((probe) => String(probe?.at) === String(at))}
  <span class="numeric">
    {name}
    <Button
      variant="ghost"
      icon={Pin}
      label="Keep {name} as a probe"
      disabled={kept || at.length !== (project.model.analysis === '3d' ? 3 : 2)}
      onclick={() => keep(at)}
    />
    <Button variant="ghost" icon={X} label="Remove {name}" onclick={() => picks.removePoint(at)} />
  </span>
{/each}

<style>
  span {
    --control-height: 1.5rem;
    display: inline-flex;
    align-items: center;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--page);
    font-size: var(--text-s);
  }
</style>
