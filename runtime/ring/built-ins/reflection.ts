// What a program can ask about its variables, functions, classes and packages.
import { importPackage } from '../classes.js';
import { definitions } from '../definitions.js';
import { messageOf } from '../errors.js';
import { lowerCase } from '../letter-case.js';
import { List } from '../list.js';
import { attributeNames, attributeOf, type RingObject } from '../object.js';
import type { Value } from '../value.js';
import { complain, stringArgument } from './arguments.js';
import type { BuiltIn, BuiltInTable } from './table.js';

type Named = Map<string, unknown>;

function namesIn(named: Named): List {
  return new List([...named.keys()]);
}

function holds(named: Named | undefined, builtIn: string, name: Value): number {
  const key = lowerCase(stringArgument(builtIn, name));
  return Number(named?.has(key) ?? false);
}

function packageNamed(builtIn: string, name: Value): Named | undefined {
  return definitions().packages.get(lowerCase(stringArgument(builtIn, name)));
}

export function variableNames(scope: RingObject): List {
  return new List(attributeNames(scope));
}

export function islocal(scope: RingObject, name: Value): number {
  return Number(attributeOf(scope, lowerCase(stringArgument('islocal', name))) !== undefined);
}

export function isglobal(scope: RingObject, name: Value): number {
  return islocal(scope, stringArgument('isglobal', name));
}

export function functions(): List {
  return namesIn(definitions().functions);
}

export function isfunction(name: Value): number {
  return holds(definitions().functions, 'isfunction', name);
}

export function cfunctions(): List {
  return namesIn(definitions().builtIns);
}

export function iscfunction(name: Value): number {
  return holds(definitions().builtIns, 'iscfunction', name);
}

export function classes(): List {
  return namesIn(definitions().classes);
}

export function isclass(name: Value): number {
  return holds(definitions().classes, 'isclass', name);
}

export function packages(): List {
  return namesIn(definitions().packages);
}

export function ispackage(name: Value): number {
  return holds(definitions().packages, 'ispackage', name);
}

export function packageclasses(name: Value): List | number {
  const found = packageNamed('packageclasses', name);
  return found ? namesIn(found) : 0;
}

export function ispackageclass(packageName: Value, className: Value): number {
  return holds(packageNamed('ispackageclass', packageName), 'ispackageclass', className);
}

export function packagename(): string {
  return definitions().lastImport;
}

export function importpackage(name: Value): string {
  const text = stringArgument('importpackage', name);
  if (!definitions().packages.has(text)) complain('importpackage', messageOf('R25', text));
  importPackage(text);
  return '';
}

const NAMES = { takes: '', gives: 'list' } satisfies Partial<BuiltIn>;
const TEST = { takes: 'name: string', gives: 'number' } satisfies Partial<BuiltIn>;

export const REFLECTION_FUNCTIONS: BuiltInTable = {
  locals: {
    run: variableNames,
    needs: ['locals'],
    ...NAMES,
    about:
      'The names of the local variables. Unlike in Ring, a class region counts its attributes among them.',
  },
  globals: {
    run: variableNames,
    needs: ['globals'],
    ...NAMES,
    about: 'The names of the global variables.',
  },
  islocal: { run: islocal, needs: ['locals'], ...TEST, about: 'Whether a local variable exists.' },
  isglobal: {
    run: isglobal,
    needs: ['globals'],
    ...TEST,
    about: 'Whether a global variable exists.',
  },
  functions: { run: functions, ...NAMES, about: "The names of the program's functions." },
  isfunction: { run: isfunction, ...TEST, about: 'Whether the program defines a function.' },
  cfunctions: { run: cfunctions, ...NAMES, about: 'The names of the built-in functions.' },
  iscfunction: { run: iscfunction, ...TEST, about: 'Whether a function is built in.' },
  classes: { run: classes, ...NAMES, about: 'The names of the classes.' },
  isclass: { run: isclass, ...TEST, about: 'Whether a class exists.' },
  packages: { run: packages, ...NAMES, about: 'The names of the packages.' },
  ispackage: { run: ispackage, ...TEST, about: 'Whether a package exists.' },
  packageclasses: {
    run: packageclasses,
    takes: 'package: string',
    gives: 'list|number',
    about: 'The names of the classes of a package; 0 where there is no such package.',
  },
  ispackageclass: {
    run: ispackageclass,
    takes: 'package: string, name: string',
    gives: 'number',
    about: 'Whether a package has a class.',
  },
  packagename: {
    run: packagename,
    takes: '',
    gives: 'string',
    about: 'The name of the package imported last.',
  },
  importpackage: {
    run: importpackage,
    takes: 'name: string',
    gives: 'string',
    about: 'Imports a package, as `import` does.',
  },
};
