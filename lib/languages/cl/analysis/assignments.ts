// A destination's address and selector run first, then the right side, and only then is a field's
// word read. Parts are held in temporaries only where something in the statement has effects.
import * as w from '../../../word/build.js';
import { hasEffects, Steps } from '../../../word/effects.js';
import type * as ir from '../../../word/ir.js';
import type { Expression, Field } from '../ast.js';
import * as messages from '../messages.js';
import { analyzeExpression } from './expressions.js';
import {
  analyzeSelector,
  type FieldSelector,
  readFrom,
  readOf,
  replaceOf,
  writeFrom,
} from './fields.js';
import { type Context, resolveVariable } from './symbols.js';

interface Destination {
  read(): ir.Expression;
  write(value: ir.Expression): ir.Expression;
}

/** An operand of a destination, which may yet be replaced by a temporary. */
interface Part {
  name: string;
  value: ir.Expression;
}

function wordDestination(place: () => ir.Variable | ir.Element): Destination {
  return { read: place, write: (value) => w.assign(place(), value) };
}

function fieldDestination(selector: FieldSelector, word: Destination): Destination {
  // Each field around this one reads it again, so they share one tree.
  let read: ir.Expression | undefined;
  return {
    read: () => (read ??= readOf(selector, word.read())),
    write: (value) => word.write(replaceOf(selector, word.read(), value)),
  };
}

class Destinations {
  /** In the order in which they run. */
  readonly parts: Part[] = [];

  constructor(private readonly context: Context) {}

  of(target: Expression): Destination {
    if (target.kind === 'of' || target.kind === 'from') return this.field(target);
    if (target.kind === 'element') {
      const base = this.part('base', target.base);
      const index = target.index && this.part('index', target.index);
      return wordDestination(() => w.element(base.value, index?.value));
    }
    if (target.kind !== 'name') this.context.report.error(target.pos, messages.NOT_ASSIGNABLE);
    const variable =
      target.kind === 'name'
        ? resolveVariable(target.name, this.context)
        : w.variable('', target.pos, 'temporary');
    return wordDestination(() => variable);
  }

  private field({ kind, selector: written, object, isSelectorFirst }: Field): Destination {
    const selector = { name: 'selector', ...analyzeSelector(written, kind, this.context) };
    if (isSelectorFirst) this.parts.push(selector);
    const destination =
      kind === 'of' ? fieldDestination(selector, this.of(object)) : this.inMemory(selector, object);
    if (!isSelectorFirst) this.parts.push(selector);
    return destination;
  }

  private inMemory(selector: FieldSelector, object: Expression): Destination {
    const base = this.part('object', object);
    return {
      read: () => readFrom(selector, base.value, object.pos),
      write: (value) => writeFrom(selector, base.value, value, object.pos),
    };
  }

  private part(name: string, expression: Expression): Part {
    const part = { name, value: analyzeExpression(expression, this.context) };
    this.parts.push(part);
    return part;
  }
}

export function analyzeAssignment(
  target: Expression,
  source: Expression,
  context: Context,
): ir.Expression {
  const destinations = new Destinations(context);
  const destination = destinations.of(target);
  const right: Part = { name: 'value', value: analyzeExpression(source, context) };
  const parts = [...destinations.parts, right];
  const steps = new Steps(target.pos);
  const isField = target.kind === 'of' || target.kind === 'from';
  if (isField && parts.some(({ value }) => hasEffects(value))) {
    for (const part of parts) part.value = steps.hold(part.name, part.value);
  }
  return steps.finish(destination.write(right.value));
}
