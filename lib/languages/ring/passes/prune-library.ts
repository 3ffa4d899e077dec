// Keeps of the standard library only what the program names, directly or through what is kept.
import { findBuiltIn } from '../built-ins.js';
import type { Program, Routine } from '../ir.js';
import { type Node, nodesOf } from '../walk.js';

const REFLECTS = /^(?:isfunction|isclass|addmethod|mergemethods)$/;

export function pruneLibrary(program: Program): void {
  const { routines, functions, classes } = program;
  if (!routines.some(({ isLibrary }) => isLibrary)) return;
  const kept = new Set(routines.filter(({ isLibrary, kind }) => !isLibrary || kind === 'top'));
  // A string names a function only for `call`, and a class only for `new from`.
  const strings = new Set<string>();
  const byName = { functions: false, classes: false, everything: program.top.kind === 'eval' };

  function keepFunction(name: string): void {
    const routine = functions.get(name);
    if (routine?.isLibrary) kept.add(routine);
  }

  function keepClass(name = ''): void {
    const definition = classes.get(name);
    if (definition && !kept.has(definition.region)) {
      for (const routine of [definition.region, ...definition.methods.values()]) kept.add(routine);
    }
  }

  function noteReflection(name: string): void {
    if (REFLECTS.test(name)) byName.functions = byName.classes = true;
  }

  function visit(node: Node): void {
    if (node.kind === 'string') {
      const text = node.value.toLowerCase();
      strings.add(text);
      noteReflection(text);
    }
    if (node.kind === 'function') kept.add(node.routine as Routine);
    if (node.kind === 'new') keepClass(node.className);
    if (node.kind === 'call') {
      keepFunction(node.name);
      noteReflection(node.name);
    }
    byName.functions ||= node.kind === 'dynamicCall';
    byName.classes ||= node.kind === 'new' && node.variable !== undefined;
    byName.everything ||=
      node.kind === 'call' && findBuiltIn(node.name)?.needs?.includes('owner') === true;
  }

  const visited = new Set<Routine>();
  do {
    for (const routine of kept) {
      if (visited.has(routine)) continue;
      visited.add(routine);
      if (routine.kind === 'region') keepClass(routine.owner?.parentName);
      nodesOf(routine).forEach(visit);
    }
    for (const name of byName.everything ? functions.keys() : byName.functions ? strings : []) {
      keepFunction(name);
    }
    for (const name of byName.everything ? classes.keys() : byName.classes ? strings : []) {
      keepClass(name);
    }
  } while (kept.size > visited.size);

  program.routines = routines.filter((routine) => kept.has(routine));
  for (const [name, routine] of functions) if (!kept.has(routine)) functions.delete(name);
  for (const [name, { region }] of classes) if (!kept.has(region)) classes.delete(name);
}
