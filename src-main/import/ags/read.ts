/** The reader of AGS files. Load it with `import()`. */
import type { Flag, Site } from '../../../src-solver/tables/ags/types';
import { formatCount } from '../../../src-solver/model/wording';
import { Refusal } from '../../failure';
import { checkBytes } from '../table-limits';
import { decodeAnyText } from '../text';
import { Cells } from './cells';
import { Groups } from './groups';
import { readHoles } from './holes';
import { readTests } from './oedometer';
import { AGS_LIMITS } from './records';

function abbreviationsOf(cells: Cells): Site['abbreviations'] {
  return cells.rows('ABBR', []).flatMap((row) => {
    const [heading, code, meaning] = ['ABBR_HDNG', 'ABBR_CODE', 'ABBR_DESC'].map((each) =>
      cells.text(row, each),
    );
    if (!meaning || !/^GEOL_(GEOL|LEG)$/i.test(heading)) return [];
    return { of: heading.toUpperCase() === 'GEOL_LEG' ? 'legend' : 'geology', code, meaning };
  });
}

/** AGS3 is read under the names of AGS4, which its user would not find in the file. */
function inAgs3({ line, group, message }: Flag): Flag {
  const renamed = (text: string): string => text.replace(/\bLOCA(?=_|\b)/g, 'HOLE');
  return { line, group: renamed(group), message: renamed(message) };
}

export async function readAgs(name: string, content: Uint8Array, wantedEncoding?: string): Promise<Site> {
  checkBytes(name, content.length);
  if (String.fromCharCode(...content.subarray(0, 4)) === 'PK\x03\x04') {
    throw new Refusal(`${name} is a zip file or a workbook. Import the .ags file itself.`);
  }
  const { text, encoding, guessed } = await decodeAnyText(content, () => 0, wantedEncoding);
  if (!text.trim()) throw new Refusal(`${name} is empty.`);
  const groups = new Groups(name, text);
  const cells = new Cells(groups);
  const holes = readHoles(cells);
  if (holes.length > AGS_LIMITS.holes) {
    throw new Refusal(`${name} has too many holes. The limit is ${formatCount(AGS_LIMITS.holes)}.`);
  }
  const tests = readTests(cells, holes);
  const project = cells.rows('PROJ', []).at(0);
  const about = (heading: string): string => (project ? cells.text(project, heading) : '');
  const flags = [...groups.flags, ...cells.flags].sort((a, b) => a.line - b.line);
  return {
    fileName: name,
    edition: groups.edition,
    encoding,
    encodingGuessed: guessed,
    project: { id: about('PROJ_ID'), name: about('PROJ_NAME'), client: about('PROJ_CLNT') },
    groups: Object.fromEntries(groups.counts),
    abbreviations: abbreviationsOf(cells),
    holes,
    tests,
    flags: groups.edition === 3 ? flags.map(inAgs3) : flags,
  };
}
