import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import { foldChain } from '../../structures/chains.js';
import { flatMap } from '../../structures/collections.js';
import * as w from '../build.js';
import { canBeDropped } from '../effects.js';
import type * as ir from '../ir.js';
import {
  anyWord,
  calculate,
  comparable,
  compare,
  isComparison,
  known,
  negate,
  type Value,
  wrap,
} from './arithmetic.js';
import type { Context } from './context.js';
import { callValue } from './function-values.js';
import { load, type Place, placeOfVariable, sizeOfStatic, store } from './memory.js';
import { addressOf, valueOf } from './names.js';

const isLogical = ({ operator }: ir.Binary): boolean => operator === '&&' || operator === '||';

/** As a word: a number in the signed 32-bit range. */
export function word(expression: ir.Expression, context: Context): t.Expression {
  return wrap(value(expression, context)).node;
}

/** As something that is truthy where the word is not 0. */
export function condition(expression: ir.Expression, context: Context): t.Expression {
  if (expression.kind === 'number') return b.boolean(expression.value !== 0);
  if (expression.kind === 'unary' && expression.operator === '!') {
    return b.not(condition(expression.operand, context));
  }
  if (expression.kind === 'unary' && expression.operator === '!!') {
    return condition(expression.operand, context);
  }
  if (expression.kind === 'binary' && isComparison(expression.operator)) {
    return compare(
      value(expression.left, context),
      expression.operator,
      value(expression.right, context),
    );
  }
  if (expression.kind !== 'binary' || !isLogical(expression)) {
    return comparable(value(expression, context)).node;
  }
  return foldChain(expression, condition, logicalCondition, context, isLogical);
}

function logicalCondition(
  left: t.Expression,
  { operator, right }: ir.Binary,
  context: Context,
): t.Expression {
  return b.logical(left, operator as ir.Logical, condition(right, context));
}

function effectsOfAll(expressions: ir.Expression[], context: Context): t.Expression[] {
  return flatMap(expressions, (each) => effects(each, context));
}

/** As the steps that have its effects, where its value is not wanted. */
export function effects(expression: ir.Expression, context: Context): t.Expression[] {
  if (expression.kind === 'sequence') return effectsOfAll(expression.expressions, context);
  if (expression.kind === 'assign') {
    return [assignment(expression.target, expression.value, false, context)];
  }
  return canBeDropped(expression) ? [] : [value(expression, context).node];
}

export function literal(number: number, form?: ir.Form): t.Expression {
  if (form === 'character' && number >= 0 && number < 127) {
    const comment = ` '${JSON.stringify(String.fromCharCode(number)).slice(1, -1)}' `;
    return { ...b.number(number), trailingComments: [{ type: 'CommentBlock', value: comment }] };
  }
  if (form !== 'hexadecimal' || (number >= 0 && number < 10)) return b.number(number);
  const hex = (bits: number): t.Expression => b.number(bits, `0x${bits.toString(16)}`);
  return number < 0 ? b.unary('~', hex(~number)) : hex(number);
}

function truth(test: t.Expression, { program }: Context): Value {
  const { truth } = program.machine;
  const node = b.conditional(test, b.number(truth), b.number(0));
  return { node, min: Math.min(truth, 0), max: Math.max(truth, 0) };
}

function either(node: t.Expression, first: Value, second: Value): Value {
  return { node, min: Math.min(first.min, second.min), max: Math.max(first.max, second.max) };
}

function binary(left: Value, { operator, right: operand }: ir.Binary, context: Context): Value {
  const right = value(operand, context);
  if (isComparison(operator)) return truth(compare(left, operator, right), context);
  if (operator !== '&&' && operator !== '||') {
    return calculate(left, operator, right, context.program.runtime);
  }
  const [first, second] = [wrap(left), wrap(right)];
  return either(b.logical(first.node, operator, second.node), first, second);
}

/** The address is wrapped like any sum, which also spares V8 a check for overflow. */
function placeOfElement(element: ir.Element, context: Context): Place {
  const isScaled = element.width === 'word' && context.program.machine.addressing === 'byte';
  return { address: word(w.addressOfElement(element, isScaled), context), width: element.width };
}

function assignment(
  target: ir.Variable | ir.Element,
  source: ir.Expression,
  isUsed: boolean,
  context: Context,
): t.Expression {
  const { program } = context;
  if (target.kind === 'variable' && !target.isAddressed) {
    return b.assign(valueOf(target), word(source, context));
  }
  const place =
    target.kind === 'variable' ? placeOfVariable(target) : placeOfElement(target, context);
  return store(place, isUsed ? word(source, context) : value(source, context).node, program);
}

function staticAddress(data: ir.StaticData, context: Context): t.Expression {
  const { program } = context;
  if (!data.isWritten) {
    const content =
      data.kind === 'table'
        ? b.array(data.words.map((each) => word(each, context)))
        : b.string(data.text);
    const stored = b.method(
      program.facility('memory'),
      data.kind === 'table' ? 'vector' : data.kind,
      [content],
    );
    data.isWritten = true;
    program.pendingStatics.push(b.constant(addressOf(data), stored));
    program.staticSize += sizeOfStatic(data, program);
  }
  return addressOf(data);
}

function argumentsOf(args: ir.Expression[], context: Context): b.Argument[] {
  return args.map((each) =>
    each.kind === 'spread' ? b.spread(word(each.list, context)) : word(each, context),
  );
}

function pop({ slot, keeps, under }: ir.Pop, context: Context): t.Expression {
  const { runtime } = context.program;
  const { stack, depth } = context.frame;
  if (slot) return word(slot, context);
  const top = keeps ? b.binary(depth, '-', b.number(1)) : b.update(depth, '--', true);
  return under > 0
    ? runtime.call('popUnder', [stack, top, b.number(under)])
    : runtime.call('pop', [stack, top]);
}

/** The expressions whose value may be any word. */
function opaque(expression: ir.Expression, context: Context): t.Expression {
  const { program, frame } = context;
  switch (expression.kind) {
    case 'variable':
      if (expression.isAddressed) {
        return load(placeOfVariable(expression), program);
      }
      return valueOf(expression);
    case 'address': {
      const { of } = expression;
      return of.kind === 'variable' || of.kind === 'routine'
        ? addressOf(of)
        : staticAddress(of, context);
    }
    case 'arguments':
      return frame.arguments;
    case 'alloca': {
      const method = expression.content.kind === 'text' ? 'string' : 'alloca';
      return b.method(program.facility('memory'), method, [word(expression.content, context)]);
    }
    case 'assign':
      return assignment(expression.target, expression.value, true, context);
    case 'call': {
      const relay =
        expression.routine === frame.routine ? program.relays.get(frame.routine) : undefined;
      return b.call(
        relay ? b.id(relay) : valueOf(expression.routine),
        argumentsOf(expression.args, context),
      );
    }
    case 'callValue':
      return callValue(
        word(expression.callee, context),
        argumentsOf(expression.args, context),
        program,
      );
    case 'intrinsic':
      // It keeps only the low bits, so its operand needs no wrapping.
      if (expression.name === 'printByte') {
        return program.runtime.call('printByte', [value(expression.args[0], context).node]);
      }
      return program.runtime.call(expression.name, argumentsOf(expression.args, context));
    case 'pop':
      return pop(expression, context);
    case 'memory':
      return program.facility('memory');
    case 'text':
      return b.string(expression.text);
    default:
      throw new Error(`a ${expression.kind} expression is out of place`);
  }
}

export function value(expression: ir.Expression, context: Context): Value {
  switch (expression.kind) {
    case 'number':
      return known(literal(expression.value, expression.form), expression.value);
    case 'constant':
      return known(valueOf(expression), expression.value);
    case 'element': {
      const node = load(placeOfElement(expression, context), context.program);
      return expression.width === 'byte' ? { node, min: 0, max: 255 } : anyWord(node);
    }
    case 'unary':
      if (expression.operator === '-') return negate(value(expression.operand, context));
      if (expression.operator === '~') {
        return anyWord(b.unary('~', value(expression.operand, context).node));
      }
      return truth(condition(expression, context), context);
    case 'binary':
      return foldChain(expression, value, binary, context);
    case 'conditional': {
      const test = condition(expression.test, context);
      const then = wrap(value(expression.then, context));
      const otherwise = wrap(value(expression.otherwise, context));
      return either(b.conditional(test, then.node, otherwise.node), then, otherwise);
    }
    case 'sequence': {
      const { expressions } = expression;
      const steps = effectsOfAll(expressions.slice(0, -1), context);
      const last = wrap(value(expressions[expressions.length - 1], context));
      return { ...last, node: b.sequence([...steps, last.node]) };
    }
    default:
      return anyWord(opaque(expression, context));
  }
}
