import { valuesOf } from '../aggregates/array.js';
import { entriesOf } from '../aggregates/hash.js';
import { stringArrayOf } from '../aggregates/string-array.js';
import { fail } from '../errors.js';
import { type BuiltinMethod, method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { type Str, textOf } from '../strings/str.js';
import { NameSpace } from './namespace.js';

function isOfType(value: Pmc, type: string | undefined): boolean {
  return type === undefined || value.isa(type);
}

/** The methods `add_X`, `find_X` and `del_X`, for the values of one type or of any. */
function accessors(noun: string, type?: string): Record<string, BuiltinMethod> {
  const entry = (self: Pmc, name: Str): Pmc =>
    type === 'NameSpace' ? self.getPmcKeyed(name) : receiver(self, NameSpace).lookup(textOf(name));
  return {
    [`add_${noun}`]: method('SP', '', (self, name: Str, value: Pmc) => {
      if (isOfType(value, type)) return self.setPmcKeyed(name, value);
      fail('E_TypeError', `Invalid type ${value.type.id} in add_${noun}()`);
    }),
    [`find_${noun}`]: method('S', 'P', (self, name: Str) => {
      const value = entry(self, name);
      return value !== NULL && isOfType(value, type) ? value : NULL;
    }),
    [`del_${noun}`]: method('S', '', (self, name: Str) => {
      const value = entry(self, name);
      if (value === NULL || isOfType(value, type)) return self.deleteKeyed(name);
      fail('E_TypeError', `Invalid type ${value.type.id} for '${textOf(name)}' in del_${noun}()`);
    }),
  };
}

/** The names to export, each with the name that it gets. */
function renamings(names: Pmc): [from: Str, to: Str][] {
  if (names === NULL || names.elements() === 0) {
    fail('E_Exception', 'exporting default object set not yet implemented');
  }
  if (names.does('array')) return valuesOf(names).map((name) => [name.getString(), '']);
  if (!names.does('hash')) fail('E_Exception', `can't handle argument of type ${names.typeName()}`);
  return entriesOf(names).map(([from, to]) => [from, to === NULL ? '' : to.getString()]);
}

export function exportTo(source: Pmc, destination: Pmc, names: Pmc = NULL): void {
  if (destination === NULL) fail('E_Exception', 'destination namespace not specified');
  for (const [from, to] of renamings(names)) {
    if (from.length === 0) fail('E_Exception', 'object name not specified');
    const value = source.getPmcKeyed(from);
    if (value === NULL) {
      fail('E_Exception', `object '${textOf(from)}' not found in current namespace`);
    }
    destination.setPmcKeyed(to.length === 0 ? from : to, value);
  }
}

export function namespaceMethods(): Record<string, BuiltinMethod> {
  const namespace = (self: Pmc): NameSpace => receiver(self, NameSpace);
  return {
    ...accessors('namespace', 'NameSpace'),
    ...accessors('sub', 'Sub'),
    ...accessors('var'),
    get_sym: method('S', 'P', (self, name: Str) => namespace(self).global(textOf(name)) ?? NULL),
    get_name: method('', 'P', (self) => stringArrayOf(namespace(self).path())),
    get_parent: method('', 'P', (self) => namespace(self).parent ?? NULL),
    get_class: method('', 'P', (self) => namespace(self).class ?? NULL),
    set_class: method('P', '', (self, value: Pmc) => (namespace(self).class = value)),
    export_to: method('PP?', '', exportTo),
  };
}
