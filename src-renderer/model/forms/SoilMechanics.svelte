<script lang="ts">
  import type { Path } from '../edits';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import { modelOf } from './soil-models';
  import SoilProperty from './SoilProperty.svelte';
  import { COMPRESSION, FRICTION, SOIL_FIELDS, STIFFNESS } from './soils';

  const { path }: { path: Path } = $props();
  const form = useForm();
  const model = $derived(modelOf(form.value(path)));
</script>

{#if model === 'cam-clay'}
  <SoilProperty
    {path}
    title="Compression"
    descriptions={COMPRESSION}
    derived={['Cc', 'Cr', 'lambda', 'kappa']}
  >
    <Field path={[...path, 'e0']} label="Initial void ratio e0" kind="number" />
    <Field path={[...path, 'nu']} label="Poisson’s ratio ν′" kind="number" />
    <p class="muted">
      Cr and κ are slopes against mean stress. An oedometer swells about half as much as Cr suggests: match
      your unloading curve in the soil tests.
    </p>
  </SoilProperty>
  <SoilProperty {path} title="Strength" descriptions={FRICTION} derived={['frictionAngle', 'M']} />
{:else}
  <SoilProperty {path} title="Stiffness" descriptions={STIFFNESS} derived={['E', 'Eoed', 'mv']}>
    <Field path={[...path, 'nu']} label="Poisson’s ratio ν′" kind="number" />
  </SoilProperty>
{/if}
{#if model === 'merchant'}
  <Group title="Creep">
    <Field path={[...path, 'creepRatio']} label="Creep over instant strain a" kind="number" />
    <Field path={[...path, 'creepRate']} label="Creep rate η" kind="rate" />
    <p class="muted">
      The stiffness above is the instant one. Strain then grows by a(1 − exp(−ηt)) of itself.
    </p>
  </Group>
{:else if model === 'tresca'}
  <Group title="Strength">
    <Field path={[...path, 'su']} label="Undrained strength su" kind="pressure" />
    <Field path={[...path, 'suGradient']} label="Rise with depth" kind="pressureGradient" optional="0" />
    <Field
      path={[...path, 'suLevel']}
      label="Rising below the level"
      kind="length"
      optional="Top of the soil"
    />
    <Field path={[...path, 'tensileStrength']} label="Tensile strength" kind="pressure" optional="No limit" />
  </Group>
{:else if model === 'mohr-coulomb'}
  <Group title="Strength">
    <Field path={[...path, 'cohesion']} label="Cohesion c′" kind="pressure" optional="0" />
    <Field path={[...path, 'frictionAngle']} {...SOIL_FIELDS.frictionAngle} />
    <Field path={[...path, 'dilatancyAngle']} label="Dilatancy angle ψ (°)" kind="number" optional="0" />
    <Field path={[...path, 'tensileStrength']} label="Tensile strength" kind="pressure" optional="0" />
  </Group>
{/if}
{#if form.value( ['method', 'formulation'] ) === 'semi-analytical' || form.value( [...path, 'henkel'] ) !== undefined}
  <Group title="Pore pressure from shearing">
    <Field path={[...path, 'henkel']} label="Henkel’s α" kind="number" optional="0" />
    <p class="muted">Only the semi-analytical formulation reads it. Elastic soil has none.</p>
  </Group>
{/if}
