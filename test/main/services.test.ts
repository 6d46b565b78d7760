import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { clayModel, scratchFolder, startServices } from './support';

const THUMBNAIL = 'data:image/png;base64,iVBORw0KGgo=';

function setUp() {
  const folder = scratchFolder();
  return { folder, path: join(folder, 'job.oedo'), ...startServices(folder) };
}

describe('projects', () => {
  it('finds everything again after a restart', async () => {
    const { folder, path, api, close, ended, saveAs } = setUp();
    expect(await api.newProject(clayModel())).toMatchObject({ path: null, name: 'Clay layer' });
    await ended((await api.startRun(1)).id);
    expect(await saveAs(join(folder, 'job'))).toMatchObject({ path, name: 'job' });
    await api.updateDetails({ client: "O'Brien; DROP TABLE runs" });
    await api.setThumbnail(THUMBNAIL);
    await api.renameRun(1, 'First');
    await api.updateSettings({ units: 'us' });
    const draft = { materials: { peat: { E: 'soft?' } }, stray: null };
    await api.addScenario('Draft', draft);
    await close();
    expect(readdirSync(join(folder, 'home/untitled'))).toEqual([]);

    const again = startServices(folder).api;
    expect(await again.getSettings()).toEqual({ units: 'us' });
    expect(await again.listRecent()).toMatchObject([{ path, finalSettlement: 0.25, thumbnail: THUMBNAIL }]);
    const project = await again.openProject(path);
    expect(project.details.client).toBe("O'Brien; DROP TABLE runs");
    expect(project.scenarios.map((scenario) => scenario.model)).toEqual([clayModel(), draft]);
    expect(project.runs).toMatchObject([{ name: 'First', status: 'done', outOfDate: false }]);
  });

  it('keeps an untitled project only once it has been worked on', async () => {
    const { api } = setUp();
    await api.openExample((await api.listExamples())[0].id);
    await api.newProject();
    await api.updateDetails({ title: 'Quay wall' });
    await api.closeProject();
    const recent = await api.listRecent();
    expect(recent).toMatchObject([{ name: 'Quay wall', untitled: true }]);
    expect(await api.openProject(recent[0].path)).toMatchObject({ path: null, name: 'Quay wall' });
    await api.closeProject();
    await api.removeRecent(recent[0].path);
    expect(existsSync(recent[0].path)).toBe(false);
  });

  it('never deletes a saved project, and flags one that has gone', async () => {
    const { api, path, saveAs } = setUp();
    await api.newProject();
    await saveAs(path);
    await api.closeProject();
    await api.removeRecent(path);
    expect(await api.listRecent()).toEqual([]);
    await api.openProject(path);
    await api.closeProject();
    rmSync(path);
    expect(await api.listRecent()).toMatchObject([{ path, missing: true }]);
  });

  it('stays in the open project when opening or saving fails or is cancelled', async () => {
    const { api, folder, path, saveAs } = setUp();
    const project = await api.newProject(clayModel());
    writeFileSync(path, 'a letter');
    await expect(api.openProject(path)).rejects.toThrow(/not an Oedo project/);
    await expect(saveAs(join(folder, 'absent/job.oedo'))).rejects.toThrow(/no such folder/);
    await expect(saveAs(join(folder, 'job'))).rejects.toThrow(/already exists/);
    expect(await saveAs(null)).toBeNull();
    expect(await api.openProject()).toBeNull();
    expect(await api.getProject()).toEqual(project);
    expect(readFileSync(path, 'utf8')).toBe('a letter');
  });

  it('saves over another project only while that one is closed', async () => {
    const { api, folder, path, saveAs } = setUp();
    const other = startServices(scratchFolder());
    await other.api.newProject();
    await other.saveAs(path);
    await api.newProject(clayModel());
    await expect(saveAs(path)).rejects.toThrow(/open in another Oedo/);
    await other.close();
    expect((await saveAs(path)).details.title).toBe('Clay layer');
    await api.closeProject();
    expect(readdirSync(folder).sort()).toEqual(['home', 'job.oedo']);
  });

  it('leaves the original alone after duplicating or dropping it', async () => {
    const { api, path, saveAs } = setUp();
    await api.newProject(clayModel());
    await saveAs(path);
    expect(await api.duplicateProject()).toMatchObject({ path: null, name: 'Clay layer (copy)' });
    expect(await api.openDroppedFile('job.oedo', readFileSync(path))).toMatchObject({ path: null });
    await api.updateDetails({ title: 'Changed' });
    expect((await api.openProject(path)).details.title).toBe('Clay layer');
    await expect(api.openDroppedFile('x.oedo', Buffer.from('?'))).rejects.toThrow(/^x.oedo is not an Oedo/);
  });

  it('opens a JSON model as an untitled project, valid or not', async () => {
    const { api, folder } = setUp();
    writeFileSync(join(folder, 'model.json'), '{ "title": 7 }');
    const project = await api.openProject(join(folder, 'model.json'));
    expect(project).toMatchObject({ path: null, name: 'Untitled', scenarios: [{ model: { title: 7 } }] });
  });
});

describe('scenarios', () => {
  it('puts a run out of date while its model differs', async () => {
    const { api, events, ended } = setUp();
    await api.newProject(clayModel());
    await ended((await api.startRun(1)).id);
    await api.updateScenario(1, { model: clayModel({ accuracy: 0.02 }) });
    expect(events.at(-1)).toMatchObject({ type: 'runs', runs: [{ outOfDate: true }] });
    expect((await api.getRun(1)).model).toEqual(clayModel());
    await api.updateScenario(1, { model: clayModel() });
    expect(events.at(-1)).toMatchObject({ type: 'runs', runs: [{ outOfDate: false }] });
  });

  it('refuses to run an invalid model, naming the field', async () => {
    const { api } = setUp();
    await api.newProject(clayModel({ accuracy: -1 }));
    await expect(api.startRun(1)).rejects.toMatchObject({ problems: [{ path: ['accuracy'] }] });
    expect((await api.getProject()).runs).toEqual([]);
  });

  it('keeps names apart, and keeps the last scenario', async () => {
    const { api } = setUp();
    await api.newProject();
    await expect(api.deleteScenario(1)).rejects.toThrow(/at least one/);
    expect((await api.addScenario('Base case', {})).name).toBe('Base case 2');
    await expect(api.updateScenario(2, { name: 'Base case' })).rejects.toThrow(/already called/);
  });
});

it('checks the arguments of each call', async () => {
  const { api } = setUp();
  await expect(api.startRun(1)).rejects.toThrow(/No project is open/);
  await api.newProject(null);
  await expect(api.getFrame('1', 0)).rejects.toThrow(/getFrame, argument 1/);
  await expect(api.getRun()).rejects.toThrow(/getRun, argument 1/);
  await expect(api.getRun(9)).rejects.toThrow(/no run 9/);
  await expect(api.updateScenario(1, { model: [] })).rejects.toThrow(/\(model\): a model is a JSON object/);
  await expect(api.updateDetails({ thumbnail: 'x' })).rejects.toThrow(/thumbnail/);
  await expect(api.setThumbnail('data:text/html,x')).rejects.toThrow(/PNG or JPEG/);
  await expect(api.openExample('../../package')).rejects.toThrow(/no example/);
});

it('lists a folder, and saves a file where the user chooses', async () => {
  const { api, folder, dialog } = setUp();
  mkdirSync(join(folder, 'z'));
  for (const name of ['run 10.csv', 'run 9.csv', '.hidden']) {
    dialog.path = join(folder, name);
    await api.saveFile('table.csv', 'a,b');
  }
  const { entries } = await api.listFolder(folder);
  expect(entries.map((entry) => entry.name)).toEqual(['z', 'run 9.csv', 'run 10.csv']);
  expect(readFileSync(entries[1].path, 'utf8')).toBe('a,b');
});
