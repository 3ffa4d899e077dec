import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, ROOT } from './processes.js';

/** Makes a folder a project of ES modules that has this package installed. */
export function installIn(folder) {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/pentaglot'), 'junction');
  return folder;
}

/** Runs `tsc --strict` in a folder, and gives what it complains of. */
export function tsc(folder, args) {
  const flags = [
    '--strict',
    '--target',
    'es2022',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    '--typeRoots',
    'none',
  ];
  return node([join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, ...args], {
    cwd: folder,
    timeout: 600_000,
  }).stdout;
}
