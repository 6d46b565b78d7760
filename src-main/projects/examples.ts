import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Example } from '../api';
import { readModelFile } from '../import/model-file';

export async function listExamples(resources: string): Promise<Example[]> {
  const folder = join(resources, 'examples');
  const names = (await readdir(folder)).filter((name) => name.endsWith('.json')).sort();
  return Promise.all(
    names.map(async (name) => {
      const id = basename(name, '.json');
      const { model } = await readModelFile(join(folder, name));
      return { id, title: model.title ?? id, model };
    }),
  );
}
