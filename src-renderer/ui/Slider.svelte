<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min?: number;
    max: number;
    /** What a screen reader says for the value. */
    valueText?: string;
    /** Values to mark under the track. */
    marks?: number[];
    /** Values to mark right across the track. */
    dividers?: number[];
    oninput: (value: number) => void;
  }

  const { label, value, min = 0, max, valueText, marks = [], dividers = [], oninput }: Props = $props();
  const share = (at: number): number => (max > min ? (at - min) / (max - min) : 0);
</script>

<div style:--share={share(value)}>
  {#each marks as mark (mark)}<span style:--share={share(mark)}></span>{/each}
  {#each dividers as at (at)}<span class="divider" style:--share={share(at)}></span>{/each}
  <input
    type="range"
    aria-label={label}
    aria-valuetext={valueText}
    {min}
    {max}
    {value}
    disabled={max <= min}
    oninput={(event) => oninput(event.currentTarget.valueAsNumber)}
  />
</div>

<style>
  div {
    --thumb: 0.875rem;
    position: relative;
    display: flex;
    flex: 1;
    min-width: 4rem;
  }
  input {
    position: relative;
    width: 100%;
    height: 1.5rem;
    margin: 0;
    border-radius: var(--radius);
    background: none;
    appearance: none;
    cursor: pointer;
  }
  input::-webkit-slider-runnable-track {
    height: 0.25rem;
    border-radius: 1rem;
    background: linear-gradient(to right, var(--accent) calc(var(--share) * 100%), var(--border) 0);
  }
  input::-webkit-slider-thumb {
    width: var(--thumb);
    height: var(--thumb);
    margin-top: calc((0.25rem - var(--thumb)) / 2);
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    appearance: none;
  }
  span {
    position: absolute;
    bottom: 0;
    left: calc(var(--thumb) / 2 + var(--share) * (100% - var(--thumb)));
    width: 1px;
    height: 0.35rem;
    background: var(--text-muted);
  }
  .divider {
    bottom: 0.25rem;
    width: 2px;
    height: 1rem;
    margin-left: -0.5px;
  }
</style>
