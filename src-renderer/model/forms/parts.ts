import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import ChartGantt from '@lucide/svelte/icons/chart-gantt';
import Crosshair from '@lucide/svelte/icons/crosshair';
import Droplets from '@lucide/svelte/icons/droplets';
import FlaskConical from '@lucide/svelte/icons/flask-conical';
import Pentagon from '@lucide/svelte/icons/pentagon';
import Rows3 from '@lucide/svelte/icons/rows-3';
import Tally4 from '@lucide/svelte/icons/tally-4';
import Timer from '@lucide/svelte/icons/timer';
import type { Component } from 'svelte';
import ProfilePage from '../../profile/ProfilePage.svelte';
import type { Icon } from '../../ui/types';
import type { ModelPart } from '../editor.svelte';
import StagesPage from '../stages/StagesPage.svelte';
import AnalysisPage from './AnalysisPage.svelte';
import BoundariesPage from './BoundariesPage.svelte';
import DrainsPage from './DrainsPage.svelte';
import LoadsPage from './LoadsPage.svelte';
import ProbesPage from './ProbesPage.svelte';
import RegionsPage from './RegionsPage.svelte';
import SoilsPage from './SoilsPage.svelte';

export interface Part {
  part: ModelPart;
  label: string;
  /** Heads the page, where it says more than the label. */
  title?: string;
  icon: Icon;
  page: Component;
}

/** The pages of the Model tab, in the order in which they are filled in. */
export const PARTS: Part[] = [
  { part: 'profile', label: 'Profile', title: 'Soil profile', icon: Rows3, page: ProfilePage },
  { part: 'materials', label: 'Soils', icon: FlaskConical, page: SoilsPage },
  { part: 'regions', label: 'Regions', icon: Pentagon, page: RegionsPage },
  { part: 'loads', label: 'Loads', icon: ArrowDownToLine, page: LoadsPage },
  { part: 'drains', label: 'Drains', title: 'Drains and vacuum', icon: Tally4, page: DrainsPage },
  {
    part: 'boundaries',
    label: 'Boundaries',
    title: 'Boundaries and water',
    icon: Droplets,
    page: BoundariesPage,
  },
  { part: 'stages', label: 'Stages', icon: ChartGantt, page: StagesPage },
  { part: 'probes', label: 'Probes', icon: Crosshair, page: ProbesPage },
  { part: 'analysis', label: 'Analysis', icon: Timer, page: AnalysisPage },
];
