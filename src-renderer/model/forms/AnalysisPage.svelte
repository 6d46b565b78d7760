<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import type { ModelInput } from '../../../src-solver/model/schema';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, fromValue } from '../../ui/quantity-text';
  import { questions } from '../../ui/questions.svelte';
  import type { Choice } from '../../ui/types';
  import { toSection } from '../convert/to-section';
  import { toSolid } from '../convert/to-solid';
  import AccuracyFields from './AccuracyFields.svelte';
  import AdaptationFields from './AdaptationFields.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import ImportedMesh from './ImportedMesh.svelte';
  import ListEditor from './ListEditor.svelte';
  import MethodPicker from './MethodPicker.svelte';
  import NameField from './NameField.svelte';
  import OutputTimes from './OutputTimes.svelte';
  import NumberFields from './NumberFields.svelte';
  import { describePoint, writePoint } from './places';
  import ExtentFields from './solid/ExtentFields.svelte';
  import GridLines from './solid/GridLines.svelte';

  type Analysis = ModelInput['analysis'];

  const ANALYSES: Choice<Analysis>[] = [
    { value: 'plane-strain', label: 'Plane strain' },
    { value: 'axisymmetric', label: 'Axisymmetric, about x = 0' },
    { value: '3d', label: '3D' },
  ];
  const SCHEMES = [
    { value: 'second-order', label: 'Second order' },
    { value: 'backward-euler', label: 'Backward Euler' },
    { value: 'theta', label: 'Theta, in equal steps' },
  ];
  const SOLVERS = [
    { value: 'auto', label: 'Automatic' },
    { value: 'direct', label: 'Direct' },
    { value: 'iterative', label: 'Iterative' },
  ];
  const ELEMENTS = [
    { value: 'tetrahedron', label: 'Tetrahedra' },
    { value: 'brick', label: 'Bricks, on a grid' },
  ];
  const ADVANCED = [
    ...['size', 'element', 'grid', 'lines', 'refine'].map((key) => ['mesh', key]),
    ['method', 'solver'],
    ['time', 'steps'],
    ['time', 'scheme'],
    ['time', 'theta'],
  ];
  const MOST_NAMED = 12;

  const form = useForm();
  const units = $derived(preferences.quantities);
  const wanted = $derived(
    form.editor.selection?.list === 'refine' || Object.values(form.within(...ADVANCED)).some(Boolean),
  );

  function describe(refinement: unknown): { detail: string } {
    const size = units.text(baseValue(valueAt(refinement, ['size']), 'length'), 'length');
    return { detail: `${size} at ${describePoint(valueAt(refinement, ['at']), units)}` };
  }

  /** Between two and three dimensions it says what will change and be lost, and asks. */
  async function changeAnalysis(analysis: Analysis): Promise<void> {
    const { project, editor } = form;
    if ((analysis === '3d') === form.isSolid) return form.set(['analysis'], analysis);
    const { model, changes, losses } = form.isSolid
      ? toSection(project.model, analysis)
      : toSolid(project.model);
    const more = losses.length > MOST_NAMED ? `, and ${losses.length - MOST_NAMED} more` : '';
    const lost = losses.length
      ? `Left out: ${losses.slice(0, MOST_NAMED).join(', ')}${more}`
      : 'Nothing is left out';
    const answer = await questions.ask({
      title: form.isSolid ? 'Make a section of this model?' : 'Make this model three-dimensional?',
      text: `${[...changes, lost, 'Undo brings the model back as it is now'].join('. ')}.`,
      answers: [{ value: 'convert', label: 'Convert', variant: losses.length ? 'danger' : 'primary' }],
    });
    if (!answer) return;
    editor.selection = null;
    project.setModel(model, Symbol());
  }

  function changeScheme(scheme: string): void {
    form.update(['time'], {
      scheme: scheme === 'second-order' ? undefined : scheme,
      ...(scheme !== 'theta' && { theta: undefined }),
    });
  }

  function create(): unknown {
    const { section, block } = form.project.checked;
    const height = (section ?? block)?.extent.at(-1) ?? 10;
    return {
      at: writePoint(form.firstPoint, units),
      radius: fromValue(height / 10, 'length', units, 1),
      size: fromValue(height / 40, 'length', units, 1),
    };
  }
</script>

<Group title="General" hideTitle>
  <div class="wide"><NameField path={['title']} label="Title" optional /></div>
  <ChoiceField path={['analysis']} label="Type of analysis" choices={ANALYSES} onchange={changeAnalysis} />
</Group>
{#if form.isSolid}<ExtentFields />{/if}
<OutputTimes />
<AccuracyFields />
<MethodPicker />
<ImportedMesh />
<AdaptationFields />
<Group title="Advanced: time steps and mesh" folded {wanted}>
  <p class="muted">Oedo chooses these from the accuracy. Set them only to study their effect.</p>
  <Field path={['time', 'steps']} label="Equal time steps" kind="number" optional="Automatic" />
  <ChoiceField
    path={['time', 'scheme']}
    label="Time scheme"
    choices={SCHEMES}
    fallback="second-order"
    onchange={changeScheme}
  />
  {#if form.value(['time', 'scheme']) === 'theta' || form.value(['time', 'theta']) !== undefined}
    <Field path={['time', 'theta']} label="θ, from 0.5 to 1" kind="number" optional="0.5" />
  {/if}
  <Field path={['mesh', 'size']} label="Largest element" kind="length" optional="Automatic" />
  <ChoiceField path={['method', 'solver']} label="Solver" choices={SOLVERS} fallback="auto" />
  {#if form.isSolid}<ChoiceField
      path={['mesh', 'element']}
      label="Elements"
      choices={ELEMENTS}
      fallback="tetrahedron"
    />{/if}
  <NumberFields
    path={['mesh', 'grid']}
    labels={form.isSolid
      ? form.axes.map((axis) => `Grid cells in ${axis}`)
      : ['Grid cells across', 'Grid cells down']}
    kind="number"
    optional="No grid"
  />
  {#if form.isSolid}<GridLines />{/if}
  <ListEditor
    path={['mesh', 'refine']}
    label="Local refinements"
    noun="refinement"
    empty="A local refinement makes the elements smaller around a point."
    {describe}
    {create}
  >
    {#snippet children(path)}
      <Group title="Refinement" hideTitle>
        <NumberFields path={[...path, 'at']} labels={form.axes} kind="length" />
        <Field path={[...path, 'radius']} label="Radius" kind="length" optional="0" />
        <Field path={[...path, 'size']} label="Element size" kind="length" />
      </Group>
    {/snippet}
  </ListEditor>
</Group>
