import { mount } from 'svelte';
import { FileChooser } from './files/chooser.svelte';
import { connect } from './host/connect';
import App from './shell/App.svelte';
import { AppState } from './shell/app.svelte';
import { perform } from './shell/commands';
import './ui/base.css';
import { preferences } from './ui/preferences.svelte';
import { toasts } from './ui/toasts.svelte';

async function start(target: HTMLElement): Promise<void> {
  const host = await connect();
  const app = new AppState(host.api);
  const chooser = new FileChooser();
  host.provideDialogs(chooser);
  for (const type of ['project', 'runs', 'run-update', 'parameter-study', 'fit-progress'] as const)
    host.on(type, (event) => app.handle(event));
  host.on('command', ({ command }) => perform(command, app));
  host.on('disconnected', ({ message }) => toasts.show(message, 'danger'));
  await preferences.load(host.api);
  app.handle({ type: 'project', project: await host.api.getProject() });
  mount(App, { target, props: { app, chooser, pathOf: host.pathOf } });
}

const target = document.getElementById('app') ?? document.body;
start(target).catch((error: Error) => (target.textContent = error.message));
