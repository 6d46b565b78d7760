import { createContext } from 'svelte';
import type { Workspace } from '../project/workspace.svelte';
import type { AppState } from './app.svelte';

export const [useApp, provideApp] = createContext<AppState>();
/** For components inside the workspace, which is drawn afresh for each project. */
export const [useWorkspace, provideWorkspace] = createContext<Workspace>();
