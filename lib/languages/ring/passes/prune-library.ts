// Keeps of the standard library only what the program names, directly or through what is kept.
import { findBuiltIn } from '../built-ins.js';
import type { ClassDefinition, Program, Routine } from '../program.js';
import { type Node, walk } from '../walk.js';

function nameIn(node: Node): string | undefined {
  if (node.kind === 'call') return node.name;
  if (node.kind === 'new') return node.className;
  return node.kind === 'string' ? node.value.toLowerCase() : undefined;
}

export function pruneLibrary(program: Program): void {
  const { routines, functions, classes } = program;
  if (!routines.some(({ isLibrary }) => isLibrary)) return;
  const kept = new Set(routines.filter(({ isLibrary, kind }) => !isLibrary || kind === 'top'));

  const keepClass = ({ region, methods }: ClassDefinition): void => {
    for (const routine of [region, ...methods.values()]) kept.add(routine);
  };
  const keepNamed = (name = ''): void => {
    const [routine, definition] = [functions.get(name), classes.get(name)];
    if (routine) kept.add(routine);
    if (definition) keepClass(definition);
  };
  let keepsAll = program.top.kind === 'eval';
  for (const { body, kind, owner } of kept) {
    if (kind === 'region') keepNamed(owner?.parentName);
    walk(body, (node) => {
      keepNamed(nameIn(node));
      if (node.kind === 'function') kept.add(node.routine as Routine);
      if (node.kind === 'call') keepsAll ||= findBuiltIn(node.name)?.needs?.includes('owner') === true;
    });
  }
  if (keepsAll) {
    for (const name of [...functions.keys(), ...classes.keys()]) keepNamed(name);
  }

  program.routines = routines.filter((routine) => kept.has(routine));
  for (const [name, routine] of functions) if (!kept.has(routine)) functions.delete(name);
  for (const [name, { region }] of classes) if (!kept.has(region)) classes.delete(name);
}
