// The state of the lowering of one routine.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Names } from '../../../emit/names.js';
import type { Position, SourceFile } from '../../../source/source-set.js';
import { append } from '../../../structures/collections.js';
import type { Members } from '../analysis/members.js';
import type { Expression, Loop, New } from '../ast.js';
import { firstReceiverOf, type Receiver, type Routine } from '../ir.js';
import type { Typing } from '../passes/typing.js';
import { OBJECT, type Type } from '../types.js';
import type { Destination } from './in-place.js';
import type { RuntimeName, ProgramContext } from './program-context.js';
import { Temporaries } from './temporaries.js';

export interface LoopTarget {
  node: Loop;
  label?: string;
  /** It is a `while` or a `do`, or is inside one. */
  mayBeEndless: boolean;
  lengthensString?: boolean;
  isLeft?: boolean;
  isContinued?: boolean;
  /** For a `for in`: stores into the item that its variable stands for. */
  storeItem?(value: t.Expression): t.Expression;
  /** For a `for in`: has its variable take that item again. */
  refetch?(): t.Expression;
  /** For a `for in` that is left early: gives its variable a copy of that item. */
  release?(): t.Expression;
}

export class Context {
  readonly typing: Typing;
  readonly members: Members;
  readonly temporaries: Temporaries;
  readonly receivers = new Map<Receiver, t.Expression>();
  readonly destinations = new Map<Expression, Destination>();
  /** The variables of the new objects that a cascade gives. */
  readonly holders = new Map<New, t.Identifier>();
  /** The object whose attributes are in scope. */
  receiver: Receiver | undefined;
  /** The braces are in this very code, and not around its `eval`. */
  isInBraces = false;
  /** The file of the code, which at the top level may be a loaded one. */
  file: SourceFile;
  /** The object whose method this is. */
  owner: t.Expression | undefined;
  /** The parameter by which a method is told the class as which it runs. */
  readonly methodsName: string | undefined;
  loops: LoopTarget[] = [];
  /** What `return` does, where it does not leave the JavaScript function. */
  leave?: () => t.Statement[];

  /** The variable that holds the line, once something can fail. */
  lineVariable: string | undefined;
  /** The line that it certainly holds here. */
  knownLine: number | undefined;
  private readonly unnumberedLine: number | undefined;
  private pos: Position = 0;
  private error: string | undefined;
  /** What has to run before the statement that is being lowered. */
  private prelude: t.Statement[] = [];
  /** Nothing of the statement has had an effect so far, so braces may join the prelude. */
  canHoist = false;

  constructor(
    readonly program: ProgramContext,
    readonly routine: Routine,
    readonly names: Names,
  ) {
    ({ typing: this.typing, members: this.members } = program.analysis);
    this.temporaries = new Temporaries(program, names);
    this.file = routine.file;
    if (routine.kind !== 'top') this.unnumberedLine = routine.file.lineOf(routine.pos);
    if (routine.isToldClass) this.methodsName = names.declare('methods');
    this.receiver = firstReceiverOf(routine);
    if (routine.receiver) this.receivers.set(routine.receiver, (this.owner = b.thisValue()));
  }

  /** The parameter of every `catch`. */
  get errorName(): string {
    return (this.error ??= this.names.declare('error'));
  }

  typeOf(node: Expression): Type {
    return this.typing.of(node);
  }

  objectOf(receiver: Receiver): t.Expression {
    return this.receivers.get(receiver) as t.Expression;
  }

  /** Calls a function of the runtime that cannot fail. */
  safe(name: RuntimeName, args: b.Argument[] = []): t.CallExpression {
    return this.program.runtime.call(name, args);
  }

  /** Calls a function of the runtime that may raise an error. */
  call(name: RuntimeName, args: b.Argument[] = []): t.CallExpression {
    this.noteLine();
    return this.safe(name, args);
  }

  fail(code: string, name?: string): t.Expression {
    return this.call(
      'fail',
      name === undefined ? [b.string(code)] : [b.string(code), b.string(name)],
    );
  }

  /** Marks code that may fail, and that may have any effect. */
  effect<Code extends t.Expression>(code: Code): Code {
    this.noteLine();
    this.canHoist = false;
    return code;
  }

  hoist(statements: t.Statement[]): void {
    append(this.prelude, statements);
  }

  /** Lowers code out of which `return` cannot lead, as it cannot out of arguments in Ring. */
  withoutReturn<Result>(lower: () => Result): Result {
    const { leave } = this;
    this.leave = () => [b.statement(this.fail('R52'))];
    const result = lower();
    this.leave = leave;
    return result;
  }

  /** Gives a value that can be used twice, and adds to `setup` what computes it. */
  pin(value: t.Expression, name: string, type: Type, setup: t.Expression[]): t.Expression {
    if (/^(?:Identifier|ThisExpression|NumericLiteral|StringLiteral)$/.test(value.type)) {
      return value;
    }
    const temporary = this.temporaries.take(name, type);
    setup.push(b.assign(temporary, value));
    return temporary;
  }

  newObjectVariable(): t.Identifier {
    return this.temporaries.take('self', OBJECT);
  }

  /** Lowers a part of a statement that runs once, and gives what has to come before it. */
  once<Result>(pos: Position, lower: () => Result): [t.Statement[], Result] {
    return this.collect(pos, true, lower);
  }

  /** Lowers an expression that no statement can come before, such as the test of a loop. */
  inline(pos: Position, lower: () => t.Expression): t.Expression {
    const [prelude, expression] = this.collect(pos, false, lower);
    return b.sequence([
      ...prelude.map((each) => (each as t.ExpressionStatement).expression),
      expression,
    ]);
  }

  /** As `inline`, for a part of a loop, which comes after code of any line. */
  repeated(pos: Position, lower: () => t.Expression): t.Expression {
    this.knownLine = undefined;
    return this.inline(pos, lower);
  }

  private collect<Result>(
    pos: Position,
    canHoist: boolean,
    lower: () => Result,
  ): [t.Statement[], Result] {
    const { prelude: outerPrelude, canHoist: couldHoist, pos: outerPos } = this;
    const prelude: t.Statement[] = (this.prelude = []);
    this.canHoist = canHoist;
    this.pos = pos;
    const result = lower();
    this.prelude = outerPrelude;
    this.canHoist = couldHoist;
    this.pos = outerPos;
    return [prelude, result];
  }

  /** Ring numbers neither the code of an `eval` nor the first line of a function. */
  private lineOf(pos: Position): number {
    const { routine, program } = this;
    if (program.analysis.top.kind === 'eval') return 0;
    const file = program.compilation.sources.fileAt(pos);
    const line = file.lineOf(pos);
    return file === routine.file && line === this.unnumberedLine ? 0 : line;
  }

  private noteLine(): void {
    this.lineVariable ??= this.names.declare('line');
    const line = this.lineOf(this.pos);
    if (this.knownLine === line || line === 0) return;
    this.knownLine = line;
    this.prelude.push(b.statement(b.assign(b.id(this.lineVariable), b.number(line))));
  }
}
