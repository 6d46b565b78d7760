import type { LucideIcon } from '@lucide/svelte';

export type Icon = LucideIcon;
export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

/** One entry of a Select, Segmented or TabList. */
export interface Choice<T extends string> {
  value: T;
  label: string;
  icon?: Icon;
}

export interface Column<Row> {
  heading: string;
  /** Shown under the heading. */
  unit?: string;
  numeric?: boolean;
  text(row: Row): string;
  /** A colour to show before the text. */
  swatch?(row: Row): string;
}
