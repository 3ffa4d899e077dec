import { splitText } from '../../host/long-text.js';
import { hashOf } from '../aggregates/hash.js';
import { valuesOf } from '../aggregates/array.js';
import { checkCount } from '../calls/counts.js';
import { parameterSignature } from '../calls/signature.js';
import { type Argument, asPmc } from '../calls/values.js';
import { fail } from '../errors.js';
import { type BuiltinMethod, method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxString } from '../scalars/scalar.js';
import { textOf } from '../strings/str.js';
import { exportTo } from './namespace-methods.js';
import { NameSpace, runningNamespace } from './namespace.js';

const SETTINGS = ['destination', 'source', 'globals'] as const;
type Setting = (typeof SETTINGS)[number];

/** With no argument, such a method gives the setting. */
function accessor(setting: Setting): BuiltinMethod {
  return method('*', '*', (self, args: Argument[]) => {
    checkCount(args.length, 0, 1, 'params');
    const exporter = receiver(self, Exporter);
    return args.length > 0 ? exporter.change(setting, asPmc(args)) : exporter.settings[setting];
  });
}

function runImport(self: Pmc, args: Argument[]): void {
  const exporter = receiver(self, Exporter);
  const given = parameterSignature(
    ...SETTINGS.map((name) => ({ name, kind: 'optional' as const })),
  );
  given.match(args).forEach((value, index) => exporter.change(SETTINGS[index], asPmc(value)));
  const { source, destination, globals } = exporter.settings;
  if (source === NULL) fail('E_Exception', 'source namespace not set');
  exportTo(source, destination, globals);
}

export const ExporterType: PmcType = {
  name: 'Exporter',
  id: 56,
  methods: {
    source: accessor('source'),
    destination: accessor('destination'),
    globals: accessor('globals'),
    import: method('*', '', runImport),
  },
  create: () => new Exporter(),
};

/** Makes a hash of names that are given as a hash, an array, or a string with spaces. */
function namesAsHash(names: Pmc): Pmc {
  if (names === NULL || names.does('hash')) return names;
  const hashOfNames = (list: string[]): Pmc => hashOf(list.map((name) => [name, boxString('')]));
  if (names.isa('String')) {
    return hashOfNames(splitText(textOf(names.getString()), ' ').filter(Boolean));
  }
  if (names.does('array')) {
    return hashOfNames(valuesOf(names).map((name) => textOf(name.getString())));
  }
  return fail('E_Exception', `Invalid type ${names.type.id} in globals()`);
}

class Exporter extends Pmc {
  readonly type = ExporterType;
  readonly settings: Record<Setting, Pmc> = {
    source: NULL,
    destination: runningNamespace(),
    globals: NULL,
  };

  change(setting: Setting, value: Pmc): undefined {
    if (setting === 'globals') {
      const names = namesAsHash(value);
      this.settings.globals = names === NULL || names.elements() === 0 ? NULL : names;
    } else if (value instanceof NameSpace) this.settings[setting] = value;
    else fail('E_Exception', `${setting} must be a NameSpace PMC`);
  }
}
