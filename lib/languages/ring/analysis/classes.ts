// Links each class to its parent and its uses, and finds the attributes that each class region makes.
import type { Reporter } from '../../../source/diagnostics.js';
import { LIMITS } from '../../../source/limits.js';
import { tooManyAncestors } from '../../../source/messages.js';
import type { Expression, Statement } from '../ast.js';
import { findBuiltIn } from '../built-ins.js';
import {
  type ClassDefinition,
  isComplete,
  lineageOf,
  type Program,
  type Routine,
  type Scope,
} from '../ir.js';
import { type Node, nodesOfKind, targetOf, walk } from '../walk.js';
import { ClassNames } from './class-names.js';
import { isPredefined, OBJECT_NAMES } from './predefined.js';
import type { Survey } from './survey.js';

function linkParents({ classes }: Program, names: ClassNames, report: Reporter): void {
  const checkedLineage = (definition: ClassDefinition): ClassDefinition[] => {
    const lineage = lineageOf(definition);
    if (lineage.length - 1 > LIMITS.ancestors) {
      report.fatal(definition.pos, tooManyAncestors('classes inherit'));
    }
    return lineage;
  };
  for (const definition of classes.values()) {
    const { parentName, region } = definition;
    const parent = parentName === undefined ? undefined : names.find(parentName, region);
    if (parent && checkedLineage(parent).includes(definition)) definition.cycle = parentName;
    else definition.parent = parent;
  }
  // A parent may have come after its children.
  classes.forEach(checkedLineage);
}

function isObjectName(node: Node): boolean {
  return node.kind === 'name' && OBJECT_NAMES.includes(node.name);
}

/** The attribute that a node of a class region may make: `x`, `self.x` or `this.x`. */
function attributeIn(node: Node): { name: string; spelling: string } | undefined {
  if (node.kind === 'name') {
    return isObjectName(node) || isPredefined(node.name) ? undefined : node;
  }
  const isOwn = node.kind === 'attribute' && isObjectName(node.base);
  return isOwn ? { name: node.name, spelling: node.name } : undefined;
}

function declaredBy(statement: Statement): Expression | undefined {
  if (statement.kind !== 'expression') return undefined;
  const { expression } = statement;
  return expression.kind === 'assign' && expression.operator === '='
    ? expression.target
    : expression;
}

/** The class of the object in `new C { ... }`. */
export function classMadeBy(base: Expression): ClassDefinition | undefined {
  return base.kind === 'new'
    ? base.definition
    : base.kind === 'braces'
      ? classMadeBy(base.base)
      : undefined;
}

function declares(definition: ClassDefinition, name: string): boolean {
  return lineageOf(definition).some(({ attributes }) => attributes.get(name)?.isCertain);
}

/** The names that a top level may make globals. */
function globalNames({ body }: Routine): Set<string> {
  const names = new Set<string>();
  const collect = (statements: Node[], definition?: ClassDefinition): void =>
    walk(statements, (node) => {
      const target = targetOf(node);
      const isAttribute = (name: string): boolean =>
        !node.kind.startsWith('for') && definition !== undefined && declares(definition, name);
      if (target?.kind === 'name' && !isAttribute(target.name)) names.add(target.name);
      if (node.kind !== 'braces') return true;
      collect([node.base], definition);
      collect(node.body, classMadeBy(node.base));
      return false;
    });
  collect(body);
  return names;
}

const PLAIN_KINDS = new Set<Node['kind']>([
  'expression',
  'private',
  'name',
  'number',
  'string',
  'list',
]);

/** Whether a node of a class region can neither fail nor run other code. */
function isPlain(node: Node): boolean {
  if (node.kind === 'assign') return node.operator === '=';
  return PLAIN_KINDS.has(node.kind) || attributeIn(node) !== undefined;
}

/**
 * Whether other code may meet the object during a statement of its region, and would then miss the
 * attributes yet to come. Any code can meet one that has announced itself, also after an error.
 */
function exposesObject(
  statement: Statement,
  { announcesItself = false }: ClassDefinition,
  methodNames: Set<string>,
): boolean {
  const exposes = (node: Node): boolean => {
    if (announcesItself && !isPlain(node)) return true;
    if (node.kind === 'call') {
      const builtIn = findBuiltIn(node.name);
      return !builtIn || builtIn.needs !== undefined || methodNames.has(node.name);
    }
    if (node.kind === 'return' || (node.kind === 'dynamicCall' && node.isMethod)) return true;
    return isObjectName(node);
  };
  let isExposed = false;
  walk([statement], (node) => {
    isExposed ||= exposes(node);
    return !isExposed && !attributeIn(node);
  });
  return isExposed;
}

/**
 * Notes the attributes as if there were no globals. Gives those that a global would displace.
 * @param exposures for each class, the first statement that exposes its object
 */
function findAttributes(
  definition: ClassDefinition,
  exposures: Map<ClassDefinition, Statement | undefined>,
): string[] {
  const { region, attributes } = definition;
  const displaceable: string[] = [];
  let isPrivate = false;
  let isEarly = !lineageOf(definition)
    .slice(1)
    .some((each) => exposures.get(each));
  for (const statement of region.body) {
    isPrivate ||= statement.kind === 'private';
    isEarly &&= statement !== exposures.get(definition);
    walk([statement], (node) => {
      const { name, spelling = '' } = attributeIn(node) ?? {};
      if (name === undefined || attributes.has(name)) return;
      attributes.set(name, {
        spelling,
        isPrivate,
        isCertain: isEarly && node === declaredBy(statement),
      });
      if (node.kind === 'name') displaceable.push(name);
    });
  }
  return displaceable;
}

export function linkClasses(program: Program, facts: Survey, report: Reporter): void {
  const { routines, classes } = program;
  const classNames = new ClassNames(program, facts);
  linkParents(program, classNames, report);
  for (const routine of routines) {
    for (const node of nodesOfKind(routine, 'new')) {
      if (node.className) {
        node.definition = classNames.find(node.className, routine);
      }
    }
  }

  const callingOut = new Set(
    [...classes.values()].filter(({ region }) =>
      nodesOfKind(region, 'call').some(({ name }) => !findBuiltIn(name)),
    ),
  );
  for (const definition of classes.values()) {
    const lineage = lineageOf(definition);
    const callsOut = lineage.some((each) => callingOut.has(each));
    if (callsOut && isComplete(lineage)) for (const each of lineage) each.announcesItself = true;
  }

  const methodNames = new Set(
    routines.filter(({ kind }) => kind === 'method').map(({ name }) => name),
  );
  const exposures = new Map(
    [...classes.values()].map((each) => [
      each,
      each.region.body.find((statement) => exposesObject(statement, each, methodNames)),
    ]),
  );
  const displaceable = new Map(
    [...classes.values()].map((each) => [each, findAttributes(each, exposures)]),
  );
  const tops = routines.filter(({ kind }) => kind === 'top');
  const globals = new Map<Scope, Set<string>>(tops.map((top) => [top.globals, globalNames(top)]));
  for (const [{ region, attributes }, names] of displaceable) {
    if (region.isLibrary) continue;
    for (const name of names) {
      const attribute = attributes.get(name);
      const mayBeGlobal = region.globals.isExtensible || globals.get(region.globals)?.has(name);
      if (attribute && mayBeGlobal) attribute.isCertain = false;
    }
  }
}
