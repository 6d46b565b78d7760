<script lang="ts">
  import { formatProblem } from '../../src-solver/model/problems';
  import { checkModel } from '../../src-solver/model/read';
  import { listOf, quote } from '../../src-solver/model/wording';
  import type { TableLayer } from '../../src-solver/tables/soil-layers';
  import type { SoilRole } from '../../src-solver/tables/soil-roles';
  import { SOIL_LABELS, soilsFrom, type SoilChoices } from '../../src-solver/tables/soils';
  import { sharedSoilsChanged } from '../profile/paste/layers';
  import { boreholesOf, withFirstBorehole } from '../profile/profile';
  import { useWorkspace } from '../shell/context';
  import Notice from '../ui/Notice.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import Select from '../ui/Select.svelte';
  import Table from '../ui/Table.svelte';
  import type { Choice, Column } from '../ui/types';
  import MappingDialog from './MappingDialog.svelte';
  import { TableInput } from './table-input.svelte';
  import { knownSoil, withSoils } from './with-soils';

  const { onclose }: { onclose: () => void } = $props();
  const HINT =
    'Or paste cells from a spreadsheet here: a row for each soil, or for each layer with its depth.\n\nSoil\tDepth (m)\tE (MPa)\tnu\tk (m/s)\nCrust\t1.5\t8\t0.3\t1e-8\nSoft clay\t9\t1.5\t0.3\t1e-9';
  const MOST_PROBLEMS = 3;
  const { api, project } = useWorkspace();

  let choices = $state.raw<SoilChoices>({});
  let source = $state(0);
  let target = $state<number>();
  const input: TableInput = new TableInput(api, () => ([choices, source, target] = [{}, 0, undefined]));
  const soils = $derived(
    input.table && input.contents && soilsFrom(input.table, { ...choices, ...input.answers }, input.contents),
  );
  const log = $derived(soils?.logs[source] ?? soils?.logs.at(0));
  const holes = $derived(boreholesOf(withFirstBorehole(project.model)));
  const namesake = $derived(
    holes.findIndex(({ name }) => name.toLowerCase() === log?.borehole.toLowerCase()),
  );
  const hole = $derived(soils?.isProfile ? (target ?? Math.max(namesake, 0)) : null);
  const outcome = $derived(log ? withSoils(project.model, log, hole) : null);
  const after = $derived(outcome && 'model' in outcome ? outcome.model : null);
  const checked = $derived(after && checkModel(after));
  const faults = $derived(
    [...(checked?.errors ?? []), ...(checked?.warnings ?? [])].filter(
      ({ path }) => path[0] === 'materials' && path.length > 1,
    ),
  );

  const numbered = (names: string[]): Choice<string>[] =>
    names.map((label, i) => ({ value: String(i), label: label || 'Unnamed' }));
  const columns: Column<TableLayer>[] = $derived.by(() => {
    const keys = (Object.keys(SOIL_LABELS) as SoilRole[]).filter((key) =>
      log?.layers.some(({ soil }) => key in soil),
    );
    const thickness = ({ lengths }: TableLayer): string =>
      preferences.quantities.text(lengths.thickness, 'length', 4);
    return [
      {
        heading: 'Soil',
        text: ({ name }: TableLayer) => knownSoil(project.model, name) ?? `${name ?? 'Unnamed'} (new)`,
      },
      ...(hole === null ? [] : [{ heading: 'Thickness', numeric: true, text: thickness }]),
      ...keys.map((key) => ({
        heading: SOIL_LABELS[key],
        numeric: true,
        text: ({ soil }: TableLayer) => String(soil[key] ?? ''),
      })),
    ];
  });
  const effects = $derived.by(() => {
    const shared = after && hole !== null ? sharedSoilsChanged(project.model, after, hole).map(quote) : [];
    return [
      hole === null
        ? 'Soils of the same name take these values.'
        : `These layers replace those of ${quote(holes[hole].name)}.`,
      log?.level !== undefined &&
        `Its ground level becomes ${preferences.quantities.text(log.level, 'length', 6)}.`,
      shared.length > 0 && `The values of ${listOf(shared, 'and')} change in the other boreholes too.`,
      log?.layers.some(({ soil }) => !('nu' in soil)) && 'A new soil with no ν′ takes 0.3.',
    ].filter(Boolean);
  });
</script>

<MappingDialog
  title="Import soils"
  hint={HINT}
  {input}
  labels={SOIL_LABELS}
  bind:choices
  mapped={soils}
  {outcome}
  done="Imported the soils."
  {onclose}
>
  {#if soils && log}
    {#if hole !== null && soils.logs.length + holes.length > 2}
      <div>
        {#if soils.logs.length > 1}
          <Select
            label="Rows of"
            value={String(soils.logs.indexOf(log))}
            choices={numbered(soils.logs.map(({ borehole }) => borehole))}
            onchange={(value) => ([source, target] = [Number(value), undefined])}
          />
        {/if}
        <Select
          label="Into the borehole"
          value={String(hole)}
          choices={numbered(holes.map(({ name }) => name))}
          onchange={(value) => (target = Number(value))}
        />
      </div>
    {/if}
    <Table label="What will be imported" {columns} rows={log.layers} />
    {#if after}<Notice>{effects.join(' ')}</Notice>{/if}
    {#if faults.length > 0}
      <Notice tone="warning" title="To look at after the import">
        {#each faults.slice(0, MOST_PROBLEMS) as fault, i (i)}<p>{formatProblem(fault)}</p>{/each}
        {#if faults.length > MOST_PROBLEMS}<p>And {faults.length - MOST_PROBLEMS} more.</p>{/if}
      </Notice>
    {/if}
  {/if}
</MappingDialog>

<style>
  div {
    display: flex;
    gap: var(--space-3);
  }
</style>
