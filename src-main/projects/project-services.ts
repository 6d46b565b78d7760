import { existsSync } from 'node:fs';
import { MODEL_VERSION, type ModelInput } from '../../src-solver/model/schema';
import type { Api, Host, Project } from '../api';
import { Refusal } from '../failure';
import { parseModelFile, readModelFile, type ModelFile } from '../import/model-file';
import { formatOf, hasProjectExtension, isProjectFile } from '../store/header';
import { listExamples } from './examples';
import { writeWhole } from './files';
import { chooseOutputPath, safeFileName, usualFolder } from './save-path';
import type { Workspace } from './workspace';

const EMPTY_MODEL: ModelInput = {
  version: MODEL_VERSION,
  analysis: 'plane-strain',
  materials: {},
  regions: [],
  loads: [],
  time: { outputs: [] },
  probes: [],
};

type ProjectServices = Pick<
  Api,
  | 'listExamples'
  | 'listRecent'
  | 'removeRecent'
  | 'saveFile'
  | 'getProject'
  | 'newProject'
  | 'openExample'
  | 'openProject'
  | 'openDroppedFile'
  | 'saveProject'
  | 'saveProjectAs'
  | 'duplicateProject'
  | 'closeProject'
>;

/** The calls that find, open and save files. */
export function projectServices(workspace: Workspace, { paths, dialogs }: Host): ProjectServices {
  function openModel({ model, warnings }: ModelFile): Promise<Project> {
    return workspace.create(model, warnings.join('\n'));
  }

  async function saveProjectAs(): Promise<Project | null> {
    const { key, name } = workspace.describe();
    const chosen = await dialogs.chooseSavePath({
      title: 'Save project',
      folder: usualFolder(workspace),
      fileName: `${safeFileName(name).slice(0, 80)}.oedo`,
      filters: [{ name: 'Oedo project', extensions: ['oedo'] }],
    });
    if (chosen === null) return null;
    const path = hasProjectExtension(chosen) ? chosen : `${chosen}.oedo`;
    // The dialog asked about replacing the name as typed, not this one.
    if (path !== chosen && existsSync(path) && !workspace.isOpen(path)) {
      throw new Refusal(`${path} already exists. Choose it by its full name to replace it.`);
    }
    return workspace.saveAs(key, path);
  }

  return {
    listExamples: () => listExamples(paths.resources),
    listRecent: async () => workspace.recent.list(),
    removeRecent: async (path) => workspace.removeRecent(path),
    getProject: async () => (workspace.filePath === null ? null : workspace.describe()),
    newProject: (model = EMPTY_MODEL) => workspace.create(model),
    duplicateProject: () => workspace.duplicate(),
    closeProject: () => workspace.close(),
    saveProjectAs,

    async saveProject() {
      const project = workspace.describe();
      return project.path === null || project.readOnly ? saveProjectAs() : project;
    },

    async openExample(id) {
      const example = (await listExamples(paths.resources)).find((candidate) => candidate.id === id);
      if (!example) throw new Refusal(`There is no example called "${id}".`);
      return workspace.create(example.model);
    },

    async openProject(given) {
      const filters = [{ name: 'Oedo projects and models', extensions: ['oedo', 'json'] }];
      const path =
        given ?? (await dialogs.chooseOpenPath({ title: 'Open', folder: usualFolder(workspace), filters }));
      if (path === null) return null;
      if (workspace.isOpen(path) || isProjectFile(path)) return workspace.openFile(path);
      return openModel(await readModelFile(path));
    },

    async openDroppedFile(fileName, content) {
      if (hasProjectExtension(fileName) || formatOf(content) !== null)
        return workspace.openCopy(fileName, content);
      return openModel(await parseModelFile(fileName, content));
    },

    async saveFile(fileName, content) {
      const path = await chooseOutputPath(workspace, dialogs, fileName);
      if (path !== null) writeWhole(path, content);
      return path;
    },
  };
}
