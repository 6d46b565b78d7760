<ul class="muted" aria-label="Symbols">
  <li><svg aria-hidden="true"><path class="load" d="M10 0v12m-3 -5l3 5l3 -5" /></svg>Load</li>
  <li><svg aria-hidden="true"><path class="drained" d="M0 6h20" /></svg>Drained face</li>
  <li><svg aria-hidden="true"><path class="water" d="M0 6h20" /></svg>Water level</li>
  <li><svg aria-hidden="true"><path d="M0 2h20M7 2l-6 8M13 2l-6 8M19 2l-6 8" /></svg>Fixed</li>
  <li>
    <svg aria-hidden="true">
      <path d="M0 10h20" /><circle cx="5" cy="6" r="3" /><circle cx="15" cy="6" r="3" />
    </svg>
    Rollers
  </li>
</ul>

<style>
  ul {
    display: flex;
    gap: var(--space-4);
    font-size: var(--text-s);
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.35rem;
  }
  svg {
    width: 20px;
    height: 12px;
    fill: none;
    stroke: currentColor;
  }
  .load {
    stroke: var(--danger);
  }
  .drained {
    stroke: var(--water);
    stroke-width: 3;
  }
  .water {
    stroke: var(--water);
    stroke-dasharray: 6 4;
  }
</style>
