<!-- What each physical group of a mesh is to be: a soil, or a support, a drained face and a load. -->
<script lang="ts">
  import { usableGroups, type GroupUse, type GroupUses } from '../../../src-solver/model/gmsh/to-model';
  import { groupKey, type GmshMesh, type Group } from '../../../src-solver/model/gmsh/types';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import type { Choice } from '../../ui/types';

  interface Props {
    mesh: GmshMesh;
    uses: GroupUses;
    /** Those that the model has. */
    soils: string[];
    /** For each of the mesh's groups. */
    colours: string[];
    onchange: (uses: GroupUses) => void;
    /** Called with the boundary group that the pointer or the cursor comes to. */
    onmark: (group: Group) => void;
  }

  const { mesh, uses, soils, colours, onchange, onmark }: Props = $props();
  const { solids, faces } = $derived(usableGroups(mesh));
  const axes = $derived((['x', 'y', 'z'] as const).slice(0, mesh.dimension));
  const supports = $derived([
    { value: '', label: 'Free' },
    { value: axes.join(''), label: 'Fixed' },
    ...axes.map((axis) => ({ value: axis, label: `Held in ${axis}` })),
    ...(axes.length === 3 ? [{ value: 'xy', label: 'Held in x and y' }] : []),
  ]);

  function soilChoices({ name }: Group): Choice<string>[] {
    return [...new Set([...soils, name])].map((value) => ({
      value,
      label: soils.includes(value) ? value : `${value} (new)`,
    }));
  }

  function change(group: Group, use: GroupUse): void {
    onchange({ ...uses, [groupKey(group)]: { ...uses[groupKey(group)], ...use } });
  }
</script>

<table>
  <thead><tr><th>{mesh.dimension === 2 ? 'Surface' : 'Volume'}</th><th class="soil">Soil</th></tr></thead>
  <tbody>
    {#each solids as group (group)}
      <tr>
        <td class="truncate" title={group.name}>
          <span class="swatch" style:background={colours[mesh.groups.indexOf(group)]}></span>{group.name}
        </td>
        <td>
          <Select
            label="Soil of {group.name}"
            hideLabel
            value={uses[groupKey(group)]?.soil ?? group.name}
            choices={soilChoices(group)}
            onchange={(soil) => change(group, { soil })}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if faces.length > 0}
  <table>
    <thead>
      <tr>
        <th>{mesh.dimension === 2 ? 'Curve' : 'Surface'}</th>
        <th class="support">Support</th>
        <th class="drained">Drained</th>
        <th class="load">Load</th>
      </tr>
    </thead>
    <tbody>
      {#each faces as group (group)}
        {@const use = uses[groupKey(group)] ?? {}}
        <tr onpointerenter={() => onmark(group)} onfocusin={() => onmark(group)}>
          <td class="truncate" title={group.name}>{group.name}</td>
          <td>
            <Select
              label="Support on {group.name}"
              hideLabel
              value={use.fix?.join('') ?? ''}
              choices={supports}
              onchange={(held) =>
                change(group, { fix: held ? axes.filter((axis) => held.includes(axis)) : undefined })}
            />
          </td>
          <td>
            <input
              type="checkbox"
              aria-label="Drain {group.name}"
              checked={use.drained}
              onchange={({ currentTarget }) => change(group, { drained: currentTarget.checked })}
            />
          </td>
          <td>
            <QuantityField
              label="Load on {group.name}"
              hideLabel
              kind="pressure"
              placeholder="None"
              value={use.pressure}
              onchange={(pressure) => change(group, { pressure })}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted">Point at a row to see where it lies.</p>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th {
    font-weight: 600;
    text-align: left;
  }
  th,
  td {
    padding: 0.15rem var(--space-1);
  }
  td > :global(div),
  td :global(select) {
    width: 100%;
  }
  .soil {
    width: 20.5rem;
  }
  .support {
    width: 8.5rem;
  }
  .drained {
    width: 4.5rem;
  }
  .load {
    width: 7.5rem;
  }
  .swatch {
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    margin-right: var(--space-2);
    border-radius: 2px;
  }
  p {
    margin: 0 var(--space-1);
  }
</style>
