// The functions that reach into Ring's own machine, of which a compiled program has none.
import type { Value } from '../value.js';
import { complain, listArgument } from './arguments.js';
import { type BuiltIn, type BuiltInTable, query } from './table.js';

export function unsupported(name: Value, ..._ignored: Value[]): string {
  const builtIn = name as string;
  return complain(builtIn, `${builtIn}() needs Ring's own virtual machine, and this is JavaScript`);
}

export function ringvm_genarray(list: Value): string {
  listArgument('ringvm_genarray', list);
  return '';
}

export function ismainsourcefile(file: Value, mainFile: Value): number {
  return Number(file === mainFile);
}

export const MACHINE_FUNCTIONS: BuiltInTable = {
  ismainsourcefile: {
    ...query(
      ismainsourcefile,
      'number',
      '1 in the main file, and 0 in a loaded one. In Ring this is part of the library.',
    ),
    needs: ['file', 'mainFile'],
  },
  ringvm_genarray: {
    run: ringvm_genarray,
    takes: 'list: list',
    gives: 'string',
    about: 'Has no effect: every list is an array already.',
  },
};

/** @param names divided by white space */
function refusals(about: string, names: string): BuiltInTable {
  const entry: BuiltIn = {
    run: unsupported,
    needs: ['name'],
    takes: '...values: any',
    gives: 'string',
    about,
  };
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, entry]));
}

export const UNSUPPORTED_FUNCTIONS: BuiltInTable = {
  ...refusals(
    'They work on addresses.',
    `getpointer getptr intvalue memcpy memorycopy pointer2string ptr2str setpointer setptr
    variablepointer varptr`,
  ),
  ...refusals('They load C libraries.', 'closelib loadlib'),
  ...refusals(
    'They run another virtual machine.',
    `ring_state_delete ring_state_filetokens ring_state_findvar ring_state_init ring_state_main
    ring_state_mainfile ring_state_new ring_state_newvar ring_state_resume ring_state_runcode
    ring_state_runcodeatins ring_state_runfile ring_state_runobjectfile ring_state_scannererror
    ring_state_setvar ring_state_stringtokens`,
  ),
  ...refusals(
    "They read or steer the virtual machine's insides.",
    `ringvm_callfunc ringvm_calllist ringvm_cfunctionslist ringvm_classeslist ringvm_codelist
    ringvm_fileslist ringvm_functionslist ringvm_hideerrormsg ringvm_info
    ringvm_ismempool ringvm_memorylist ringvm_packageslist ringvm_passerror ringvm_ringolists
    ringvm_runcode ringvm_settrace ringvm_tracedata ringvm_traceevent ringvm_tracefunc
    ringvm_translatecfunction ringvm_writeringo`,
  ),
};
