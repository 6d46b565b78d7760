// The ESLint rule that holds the layers of docs/architecture.md.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { root } from './project.mjs';

/**
 * Each boundary forbids the files that match `from` to import the targets that match `to`, unless `except`
 * matches "FILE > TARGET". A target is a path from the root, a package, or `node:` and a module.
 * @type {{ from: RegExp, to: RegExp, except?: RegExp, message: string }[]}
 */
const BOUNDARIES = [
  {
    from: /^src-/,
    to: /^electron($|\/)/,
    except: /^src-main\/electron\//,
    message: 'Only src-main/electron may import Electron.',
  },
  {
    from: /^src-/,
    to: /^(better-sqlite3|node:sqlite)/,
    except: /^src-main\/store\//,
    message: 'Only src-main/store may import SQLite.',
  },
  {
    from: /^src-solver\//,
    to: /^(src-main|src-renderer|svelte|@kitware)($|\/)/,
    message: 'The solver knows nothing of the application.',
  },
  {
    from: /^src-solver\//,
    to: /^node:/,
    except: /^src-solver\/linear\/.* > node:(worker_threads|os)$/,
    message: 'The solver uses no Node modules, but for threads in src-solver/linear.',
  },
  {
    from: /^src-solver\/(fem|mesh|linear)\//,
    to: /^src-solver\/(soil|formulations|estimators|analysis|drains|results|verification)($|\/)/,
    message: 'fem, mesh and linear know no physics.',
  },
  {
    from: /^src-solver\/figures\//,
    to: /^src-solver\/(?!(figures|drains\/design|monitoring|sampling|model|results)\/)/,
    message: 'Figures are made from the model and the results alone.',
  },
  {
    from: /^src-solver\/(?!figures\/)/,
    to: /^(src-solver\/figures|echarts)($|\/)/,
    message: 'The rest of the solver knows nothing of how results are shown.',
  },
  {
    from: /^src-renderer\//,
    to: /^(src-main|src-solver|node:)/,
    except:
      / > (src-main\/api$|src-solver\/(model|results|figures|sampling|monitoring|tables|drains|soil)\/)/,
    message:
      "The renderer imports only src-main/api.ts and the solver's model, results, figures, sampling, monitoring, tables, drains and soil.",
  },
  {
    from: /^src-main\//,
    to: /^src-renderer($|\/)/,
    message: 'The host does not import the renderer.',
  },
  {
    from: /^src-/,
    to: /^(test|scripts)\//,
    message: 'The product does not import tests or build scripts.',
  },
];

/** @type {(path: string) => string} */
const fromRoot = (path) => relative(root, path).replaceAll('\\', '/');

/** @type {(file: string, specifier: string) => string} */
function targetOf(file, specifier) {
  if (specifier.startsWith('.')) return fromRoot(resolve(dirname(file), specifier));
  return isBuiltin(specifier) && !specifier.startsWith('node:') ? `node:${specifier}` : specifier;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = fromRoot(context.filename);
    /** @type {(node: import('estree').Literal) => void} */
    function check(node) {
      const target = targetOf(context.filename, String(node.value));
      const crossed = BOUNDARIES.find(
        ({ from, to, except }) => from.test(file) && to.test(target) && !except?.test(`${file} > ${target}`),
      );
      if (crossed) context.report({ node, message: crossed.message });
    }
    return { 'Literal.source': check, 'CallExpression[callee.name="require"] > Literal': check };
  },
};
