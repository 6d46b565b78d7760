<!-- Shows the dialog of the importer that the File menu or the start screen asked for. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import type { ImporterName } from '../../src-solver/tables/importers';
  import { useApp } from '../shell/context';
  import AgsDialog from './ags/AgsDialog.svelte';
  import DxfDialog from './dxf/DxfDialog.svelte';
  import GmshDialog from './gmsh/GmshDialog.svelte';
  import LoadHistoryDialog from './LoadHistoryDialog.svelte';
  import ReadingsDialog from './ReadingsDialog.svelte';
  import SoilsDialog from './SoilsDialog.svelte';

  const DIALOGS: Record<ImporterName, Component<{ onclose: () => void }>> = {
    ags: AgsDialog,
    dxf: DxfDialog,
    gmsh: GmshDialog,
    soils: SoilsDialog,
    load: LoadHistoryDialog,
    readings: ReadingsDialog,
  };

  const app = useApp();
</script>

{#if app.importer}
  {@const Chosen = DIALOGS[app.importer]}
  <Chosen onclose={() => (app.importer = null)} />
{/if}
