import { generate } from '@babel/generator';
import { parse } from '@babel/parser';
import fc from 'fast-check';
import t from 'tap';
import * as b from '../../dist/lib/emit/builders.js';
import { print } from '../../dist/lib/emit/print/index.js';
import { TextBuffer } from '../../dist/lib/emit/print/text-buffer.js';
import { insert } from '../../dist/lib/emit/print/text.js';
import * as types from '../../dist/lib/emit/type-builders.js';
import { property } from '../support/property.js';

const BINARY = '| ^ & === !== < >= in instanceof << >>> + - * / % **'.split(' ');

const made = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const maybe = (item) => fc.option(item, { nil: undefined });
const among = (...values) => fc.constantFrom(...values);
const name = among('a', 'b').map((each) => b.id(each));

let names = 0;
const newName = fc.constant('x').map((stem) => `${stem}${names++}`);

/** Random trees, with every node that the builders make. */
const trees = (isTyped) =>
  fc.letrec((tie) => {
    const [expression, type, statements] = [tie('expression'), tie('type'), few(tie('statement'))];
    const annotation = isTyped ? maybe(type) : among(undefined);
    const declared = made(b.id, newName, annotation);
    const parameters = fc.oneof(
      among([]),
      fc.tuple(declared),
      fc.tuple(made(b.withDefault, declared, expression), made(b.rest, among('y'), annotation)),
    );
    const target = fc.oneof(name, made(b.index, expression, expression));
    const args = few(fc.oneof(expression, expression.map(b.spread)));
    const nested = (maxDepth, depthIdentifier, ...choices) =>
      fc.oneof({ maxDepth, depthIdentifier, depthSize: 'max' }, ...choices);
    return {
      type: nested(
        2,
        'type',
        among(types.number, types.bigint, types.nothing),
        made(types.named, among('T'), maybe(few(type, 1))),
        few(type, 2).map(types.union),
        type.map(types.arrayOf),
        few(type).map(types.tuple),
        made(types.functionType, few(declared), type),
        few(fc.tuple(among('key'), type)).map(types.record),
      ),
      expression: nested(
        4,
        'code',
        fc.oneof(name, among(1, -1, 1.5).map(b.number), among(-2n).map(b.bigint)),
        among(b.string('text'), b.boolean(true), b.thisValue()),
        made(b.unary, among('-', '+', '!', '~', 'typeof', 'void'), expression),
        { weight: 4, arbitrary: made(b.binary, expression, among(...BINARY), expression) },
        { weight: 3, arbitrary: made(b.logical, expression, among('&&', '||', '??'), expression) },
        made(b.conditional, expression, expression, expression),
        made(b.assign, target, expression, among('=', '+=')),
        made(b.update, target, among('++', '--'), fc.boolean()),
        few(expression, 2).map(b.sequence),
        made(b.member, expression, among('key', 'no name')),
        made(b.call, expression, args),
        made(b.construct, expression, args),
        args.map(b.array),
        few(made(b.property, among('a', 'no name', '__proto__'), expression)).map(b.object),
        made(b.arrow, parameters, fc.oneof(expression, statements), annotation),
        made(b.functionExpression, parameters, statements),
        ...(isTyped ? [made(b.cast, expression, type)] : []),
      ),
      statement: nested(
        4,
        'code',
        expression.map(b.statement),
        maybe(expression).map(b.returns),
        expression.map(b.throws),
        made(b.declare, among('let'), few(fc.tuple(declared, maybe(expression)), 1)),
        made(b.ifElse, expression, statements, statements),
        made(b.whileLoop, expression, statements),
        made(b.doWhile, statements, expression),
        made(b.forLoop, maybe(expression), maybe(expression), maybe(expression), statements),
        made(b.switchOn, expression, few(made(b.switchCase, expression, statements))),
        made(b.labelled, newName, statements.map(b.block)),
        made(b.tryCatch, statements, name, statements),
        made(b.tryFinally, statements, statements),
      ),
    };
  });

/** The same text for the same program, however it was laid out. */
function normalized(code) {
  return generate(parse(code, { sourceType: 'module' }).program).code;
}

/** Takes out the types and changes nothing else, where a compiler might fold constants. */
function withoutTypes(code) {
  const { program } = parse(code, { sourceType: 'module', plugins: ['typescript'] });
  const erase = (key, node) => {
    if (key === 'typeAnnotation' || key === 'returnType') return undefined;
    // Without its cast, `{ a: a as T }` is `{ a }`.
    if (key === 'shorthand') return true;
    return node?.type === 'TSAsExpression' ? erase('', node.expression) : node;
  };
  return generate(JSON.parse(JSON.stringify(program, erase))).code;
}

const inFunction = (body) => b.functionDeclaration(b.id('f'), [], body, { generator: true });

property(t, 'JavaScript means what Babel prints', 2000, [trees(false).statement], (statement) => {
  const tree = inFunction([statement]);
  return normalized(print([tree])) === normalized(generate(tree).code);
});

property(t, 'TypeScript is JavaScript with types', 1000, [trees(true).statement], (statement) => {
  const tree = inFunction([statement]);
  const [typed, plain] = [print([tree], { isTyped: true }), print([tree])];
  return normalized(withoutTypes(typed)) === normalized(plain);
});

property(t, 'a type is as Babel prints it', 500, [trees(true).type], (type) => {
  const tree = b.variable(b.id('x', type));
  return print([tree], { isTyped: true }) === generate(tree).code;
});

const piece = made(
  (text, count) => text.repeat(count),
  among('a', 'aé', '€', '😀', '\ufeff'),
  fc.oneof(fc.nat(9), fc.nat(6000)),
);

property(
  t,
  'a text buffer joins its pieces',
  200,
  [fc.array(piece, { size: 'medium' })],
  (pieces) => {
    const buffer = new TextBuffer();
    for (const each of pieces) buffer.add(each);
    return buffer.toString() === pieces.join('');
  },
);

t.test('insertions move the marks after them', async (t) => {
  const text = { code: 'a === b', marks: [{ offset: 0 }, { offset: 6 }] };
  insert(text, [
    [0, '('],
    [1, ' as unknown)'],
  ]);
  t.same(text, { code: '(a as unknown) === b', marks: [{ offset: 0 }, { offset: 19 }] });
});

t.test('yield', async (t) => {
  const sum = b.binary(b.yields(), '+', b.call(b.id('f'), [b.yields(b.id('a'), true)]));
  t.equal(print([b.statement(sum)]), '(yield) + f(yield* a);');
});

t.test('a node that no lowering builds is refused', async (t) => {
  t.throws(() => print([{ type: 'DebuggerStatement' }]), /cannot print a DebuggerStatement/);
});
