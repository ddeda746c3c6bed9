// A plugin for the linter that says which folder of src may import which.
import { dirname, relative, resolve, sep } from 'node:path';

const MAY_IMPORT = {
  lib: [],
  color: ['lib'],
  theme: ['lib', 'color'],
  formats: ['lib', 'color', 'theme'],
  cli: ['lib', 'color', 'theme', 'formats'],
  worker: ['lib', 'color', 'theme', 'formats'],
  state: ['lib', 'color', 'theme', 'formats', 'worker'],
  ui: ['lib', 'color', 'theme', 'formats', 'worker', 'state'],
};
const VIEW_LIBRARY = /^(react|zustand)\b/;

/** The code that must stay off the main thread. The catalog of imports is only a few constants. */
const OFF_MAIN_THREAD =
  /^(theme\/engine\/|formats\/(?!import\/catalog\.ts)|cli\/|index\.ts$)|\.worker\.ts$/;

const folderOf = (path) => path.split('/')[0];
const inSource = (path) =>
  relative(resolve(import.meta.dirname, '../src'), path).replaceAll(sep, '/');

/** A rule that reports what `objectTo(importer, target, isTypeOnly)` says of each import. */
const importRule = (objectTo) => ({
  create(context) {
    const importer = inSource(context.filename);
    if (/^(\.\.|testing)\/|\.test\.ts$/.test(importer)) return {};
    function check({ source, importKind, exportKind }) {
      if (typeof source?.value !== 'string') return;
      const isLocal = source.value.startsWith('.');
      const target = isLocal
        ? { file: inSource(resolve(dirname(context.filename), source.value)) }
        : { library: source.value };
      const message = objectTo(importer, target, (importKind ?? exportKind) === 'type');
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
});

const layers = importRule((importer, { file, library }) => {
  const folder = folderOf(importer);
  if (!(folder in MAY_IMPORT)) return null;
  if (library) {
    const isForViews = VIEW_LIBRARY.test(library) && !['state', 'ui'].includes(folder);
    return isForViews && `Only state and ui may import ${library}.`;
  }
  const allowed = [folder, ...MAY_IMPORT[folder]];
  const isAllowed = allowed.includes(folderOf(file)) || file === '../package.json';
  return !isAllowed && `${folder} may import only from ${allowed.join(', ')} and libraries.`;
});

const mainThread = importRule((importer, { file = '' }, isTypeOnly) => {
  const loadsIt = !isTypeOnly && OFF_MAIN_THREAD.test(file) && !OFF_MAIN_THREAD.test(importer);
  return loadsIt && `${file} runs in a worker: call it through a client in src/worker.`;
});

export default { meta: { name: 'imports' }, rules: { layers, 'main-thread': mainThread } };
