// A program as analysis sees it: its routines and classes, and what each name stands for.
import { placeOfWork, workAt } from '../../source/progress.js';
import type * as t from '@babel/types';
import type { Position, SourceFile } from '../../source/source-set.js';
import { steps } from '../../structures/budget.js';
import type { Attribute, Expression, ForIn, MethodCall, Name, Statement } from './ast.js';
import type { BuiltInFunction } from './built-ins.js';
import type { Type } from './types.js';

/** What the output has a name for. The lowering keeps it here, as huge tables are slow. */
export interface Named {
  outputName: t.Identifier | undefined;
}

export interface Variable extends Named {
  name: string;
  /** As the source first spells it. */
  spelling: string;
  pos: Position;
  scope: Scope;
  type: Type;
  isParameter: boolean;
  /** A global that some routine other than the top level uses. */
  isCaptured: boolean;
  /** It is an argument of some call, whose parameter may then stand for it. */
  isPassed: boolean;
  /** A parameter whose last value the caller wants; see passes/rebinding.ts. */
  isRebound: boolean;
  /** It stands for an item in some `for in`. */
  isAlias: boolean;
  /** It is read outside the `for in` loops that bind it. */
  outlivesLoops: boolean;
  /** Some name may stand for either this or another place. */
  isAmbiguous: boolean;
  /** It may hold `Letters`; see runtime/ring/letters.ts. */
  isBuffered: boolean;
}

/** With every field, so that V8 gives all variables one shape. */
function newVariable(name: string, spelling: string, pos: Position, scope: Scope): Variable {
  return {
    name,
    spelling,
    pos,
    scope,
    type: 0,
    isParameter: false,
    isCaptured: false,
    isPassed: false,
    isRebound: false,
    isAlias: false,
    outlivesLoops: false,
    isAmbiguous: false,
    isBuffered: false,
    outputName: undefined,
  };
}

/** The locals of a routine, or the globals of a program or of a `load package`. */
export class Scope implements Named {
  readonly variables = new Map<string, Variable>();
  /** `eval` or reflection looks its variables up by name, so they live in an object. */
  isReflected = false;
  /** `eval` may add variables to it. */
  isExtensible = false;
  outputName: t.Identifier | undefined;

  declare({ name, spelling, pos }: Name): Variable {
    let variable = this.variables.get(name);
    if (!variable) this.variables.set(name, (variable = newVariable(name, spelling, pos, this)));
    return variable;
  }
}

export interface Routine extends Named {
  /** A `region` is the code after a class's name, and `eval` the top level of an `eval`. */
  kind: 'top' | 'eval' | 'function' | 'anonymous' | 'method' | 'region';
  name: string;
  spelling: string;
  pos: Position;
  file: SourceFile;
  parameters: Name[];
  body: Statement[];
  /** At the top level, these are the globals. */
  locals: Scope;
  globals: Scope;
  /** It comes from the standard library. */
  isLibrary: boolean;
  /** The package within which it is written. */
  package?: string;
  owner?: ClassDefinition;
  isPrivate?: boolean;
  /** A method that takes the class as which it runs; see analysis/dispatch.ts. */
  isToldClass?: boolean;
  /** The object that it runs in. */
  receiver?: Receiver;
  /** For the code of an `eval` that stands in braces: their object. */
  bracedReceiver?: Receiver;
  /** A class region, or an `eval` in one: its locals are the attributes of its object. */
  runsAsRegion?: boolean;
  returns: Type;
}

export interface ClassDefinition extends Named {
  name: string;
  /** With its package's before it. */
  fullName: string;
  spelling: string;
  pos: Position;
  package?: string;
  parentName?: string;
  parent?: ClassDefinition;
  /** Making an object is an error, because the class inherits from itself by way of this one. */
  cycle?: string;
  /** Its constructor can hand on the object before the region runs, whose code may look for it. */
  announcesItself?: boolean;
  region: Routine;
  methods: Map<string, Routine>;
  /** The attributes that the region may make. */
  attributes: Map<string, AttributeDefinition>;
}

export interface AttributeDefinition {
  spelling: string;
  isPrivate: boolean;
  /** Every object has it by the time that any method runs. */
  isCertain: boolean;
}

export interface Program {
  top: Routine;
  /** Every routine, the top level first. */
  routines: Routine[];
  functions: Map<string, Routine>;
  /** By full name. */
  classes: Map<string, ClassDefinition>;
  packages: Set<string>;
  /** The files that it loads, by their paths at run time. An `eval` does not load them again. */
  loadedPaths: Set<string>;
  /** For the code of an `eval`: whether the running program has a function of this name. */
  isKnownFunction?(name: string): boolean;
  /** For the code of an `eval`: see `Survey`. */
  tracksScopes?: boolean;
  /** For the code of an `eval`: whether a class of the running program has one. */
  hasPrivateOperator?: boolean;
}

/** The object whose attributes and methods are in scope: a method's, or that of some braces. */
export interface Receiver {
  /** Its class, or with `isExact` false, a class that it inherits from. */
  definition?: ClassDefinition;
  isExact?: boolean;
  /** The code is the object's own, and passes by getters, setters and privacy. */
  isInside: boolean;
  /** It is that of a function, which has one only while it runs as a method. */
  mayBeAbsent?: boolean;
}

/** Somewhere that a name's value may be. */
export type Place =
  | { kind: 'variable'; variable: Variable }
  | { kind: 'attribute'; receiver: Receiver }
  | { kind: 'constant'; value: number | string }
  | { kind: 'predefined' | 'stream' }
  | { kind: 'object'; receiver: Receiver }
  /** `this`, in code that no object owns. */
  | { kind: 'noObject' };

function isSamePlace(a: Place, b: Place): boolean {
  if (a.kind === 'variable' && b.kind === 'variable') return a.variable === b.variable;
  return a.kind === 'attribute' && b.kind === 'attribute' && a.receiver === b.receiver;
}

/** True when `places` has no place other than `place`. */
export function isOnlyPlace(place: Place, places: readonly Place[]): boolean {
  return places.every((other) => isSamePlace(other, place));
}

/** An attribute that braces reach from outside its object. */
export function isBraced(place: Place): place is Place & { kind: 'attribute' } {
  return place.kind === 'attribute' && !place.receiver.isInside;
}

/** Ring looks a name up while it runs. This is what is left of that search after analysis. */
export interface Binding {
  /** In the order of the search. Of an assignment, the last is made if none exists. */
  places: Place[];
  /** One of the places certainly has a value. */
  isSet: boolean;
  /** In a class region, reading a name that is nowhere makes it here. */
  declares?: Place;
  /** In braces, `braceError` may give the name a value. */
  isRecovered?: boolean;
  /** The loop for whose item the name stands. */
  loop?: ForIn;
}

/** What a call by a bare name reaches. */
export interface Callee {
  /** The object that is searched first, where it may have the method. */
  receiver?: Receiver;
  /** It certainly has, and nothing else is searched. */
  isMethod?: boolean;
  /** The method is sought in the class as which the caller runs; see analysis/dispatch.ts. */
  startsFromClass?: boolean;
  routine?: Routine;
  builtIn?: BuiltInFunction;
}

export function bindingOf(name: Name): Binding {
  return name.binding as Binding;
}

/** The variable that a name stands for, where it can stand for nothing else. */
export function variableOf({ binding }: Name): Variable | undefined {
  const place = binding?.places.length === 1 ? binding.places[0] : undefined;
  return place?.kind === 'variable' ? place.variable : undefined;
}

/** The object whose attributes are in scope where a routine begins. */
export function firstReceiverOf({ bracedReceiver, receiver }: Routine): Receiver | undefined {
  return bracedReceiver ?? receiver;
}

/** The object that `self`, `this` or `super` names. */
export function receiverNamed(node: Expression): Receiver | undefined {
  const place = node.kind === 'name' ? bindingOf(node).places.at(-1) : undefined;
  return place?.kind === 'object' ? place.receiver : undefined;
}

/** The object of a call through `super`. */
export function superReceiverOf({ base }: MethodCall): Receiver | undefined {
  return base.kind === 'name' && base.name === 'super' ? receiverNamed(base) : undefined;
}

/** Whether a class region names an attribute of its own object, which makes that attribute. */
export function isMadeByRegion({ base }: Attribute, { runsAsRegion, receiver }: Routine): boolean {
  return runsAsRegion === true && receiverNamed(base) === receiver;
}

export function variablesIn({ places }: Binding): Variable[] {
  return places.filter((place) => place.kind === 'variable').map(({ variable }) => variable);
}

/** A class and those that it inherits from, the nearest first. */
export function lineageOf(definition: ClassDefinition): ClassDefinition[] {
  const lineage: ClassDefinition[] = [];
  for (let each: ClassDefinition | undefined = definition; each; each = each.parent) {
    lineage.push(each);
  }
  // The class is to blame only if the steps run out here.
  const place = placeOfWork();
  workAt(definition.pos);
  steps.spend(lineage.length);
  workAt(place);
  return lineage;
}

/** Whether a lineage goes up to a class that names no parent. */
export function isComplete(lineage: ClassDefinition[]): boolean {
  return lineage.at(-1)?.parentName === undefined;
}

export function nearestMethod(lineage: ClassDefinition[], name: string): Routine | undefined {
  return lineage.find(({ methods }) => methods.has(name))?.methods.get(name);
}

export function parametersOf({ parameters, locals }: Routine): Variable[] {
  return parameters.map((parameter) => locals.declare(parameter));
}
