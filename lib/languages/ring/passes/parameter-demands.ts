// JavaScript may call any function, so the calls in the program do not prove a parameter's type.
// They are taken to, where the function's own code also asks for that type; the function's entry
// for JavaScript then converts or checks the argument.
import { Multimap } from '../../../structures/multimap.js';
import type { Call, Expression } from '../ast.js';
import { type Program, type Variable, variableOf } from '../ir.js';
import { LIST, NUMBER, STRING, type Type, typeNamed } from '../types.js';
import { type Node, nodesOf } from '../walk.js';

const TYPE_TESTS = /^(?:isnumber|isstring|islist|isobject|isnull|ispointer|type)$/;
const TAKES_ANY_OPERAND = /^(?:\+|=|!=|and|or|not|:|\+=)$/;

/** The operands that a node uses as numbers. */
function numbersOf(node: Node): (Expression | null)[] {
  if (node.kind === 'forTo') return [node.first, node.last, node.step];
  if (!('operator' in node) || TAKES_ANY_OPERAND.test(node.operator)) return [];
  if (node.kind === 'binary') return [node.left, node.right];
  if (node.kind === 'assign') return [node.target, node.value];
  return [node.kind === 'unary' ? node.operand : node.target];
}

/** For each parameter, the types to which it may be narrowed. */
export function findDemands({ routines }: Program): Map<Variable, Type> {
  const demands = new Map<Variable, Type>();
  const tested = new Set<Variable>();
  /** For each parameter, those of other functions that are passed on to it. */
  const suppliers = new Multimap<Variable, Variable>();

  const parameterOf = (node: Expression | null | undefined): Variable | undefined => {
    const variable = node?.kind === 'name' ? variableOf(node) : undefined;
    return variable?.isParameter ? variable : undefined;
  };
  const demand = (node: Expression | null, type: Type): void => {
    const parameter = parameterOf(node);
    if (parameter) demands.set(parameter, (demands.get(parameter) ?? 0) | type);
  };
  const visitArgument = ({ name, callee }: Call, argument: Expression, index: number): void => {
    const [parameter, target] = [
      parameterOf(argument),
      parameterOf(callee?.routine?.parameters[index]),
    ];
    const types = callee?.builtIn?.parameters[index]?.types;
    if (!parameter) return;
    if (TYPE_TESTS.test(name)) tested.add(parameter);
    if (types?.length === 1 && types[0] !== 'any') demand(argument, typeNamed(types));
    if (target) suppliers.add(target, parameter);
  };

  for (const routine of routines) {
    for (const node of nodesOf(routine)) {
      for (const operand of numbersOf(node)) demand(operand, NUMBER);
      if (node.kind === 'assign' && node.target.kind === 'index') {
        demand(node.target.base, LIST | STRING);
      }
      if (node.kind === 'call') {
        node.args.forEach((argument, index) => visitArgument(node, argument, index));
      }
    }
  }
  for (const parameter of tested) demands.delete(parameter);

  const pending = [...demands.keys()];
  for (let target; (target = pending.pop());) {
    for (const supplier of suppliers.at(target)) {
      const [before, added] = [demands.get(supplier) ?? 0, demands.get(target) ?? 0];
      if (tested.has(supplier) || (before | added) === before) continue;
      demands.set(supplier, before | added);
      pending.push(supplier);
    }
  }
  return demands;
}
