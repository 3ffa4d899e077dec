// Reads a macro's definition and its arguments, and puts the two together.
import { trimBytesEnd } from '../../../source/bytes.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { endOfMatch } from '../../../source/patterns.js';
import * as messages from '../messages.js';
import { checkPod } from './closing-lines.js';
import { INERT, NAME, POD, Scanner, STRING } from './scanner.js';
import { SplicedText } from './spliced-text.js';

export interface Macro {
  name: string;
  parameters: string[];
  body: SplicedText;
}

const MACRO_NAME = new RegExp(NAME, 'y');
const OPENING = /[ \t]*\(/y;
const PARAMETERS = /[\w@,\s]*/y;
const CLOSING = /\)/y;
const BODY_MARK = new RegExp(String.raw`${INERT}|(?<pod>${POD})|\.(?:endm|macro)\b`, 'gm');
const CONSTANT_VALUE = new RegExp(String.raw`${STRING}|[-+.\w]+`, 'y');
const SPACE = /[ \t-\r]*/y;
const ARGUMENT_MARK = new RegExp(String.raw`${INERT}|[{}(),]`, 'g');
const PLACEHOLDER = new RegExp(
  String.raw`${INERT}|(?:\.local[ \t]+|\.)\$(?<label>${NAME})|\.(?<parameter>\w+)`,
  'g',
);

function readParameters(scanner: Scanner, report: Reporter): string[] {
  const list = scanner.take(PARAMETERS)?.[0] ?? '';
  scanner.expect(CLOSING, "a parameter or ')'", report);
  return list.split(/[\s,]+/).filter(Boolean);
}

/** Warns on the way of signs that the body has run on past its end. */
function readBody(scanner: Scanner, name: SplicedText, report: Reporter): SplicedText {
  const { source, offset: start } = scanner;
  for (let mark; (mark = scanner.take(BODY_MARK));) {
    if (mark[0] === '.endm') return source.slice(start, mark.index);
    if (mark[0] === '.macro') {
      report.warn(source.position(mark.index), messages.macroInMacro(name.text));
    } else if (mark.groups?.pod?.includes('.endm')) {
      checkPod(source.slice(mark.index, scanner.offset), report);
    }
  }
  return report.fatal(name.position(0), messages.unclosedMacro(name.text));
}

/** Reads what follows `.macro`. */
export function readMacro(scanner: Scanner, report: Reporter): Macro {
  const name = scanner.expect(MACRO_NAME, "a macro's name", report);
  const parameters = scanner.take(OPENING) ? readParameters(scanner, report) : [];
  return { name: name.text, parameters, body: readBody(scanner, name, report) };
}

/** Reads what follows `.constant`. */
export function readConstant(scanner: Scanner, report: Reporter): Macro {
  const { text: name } = scanner.expect(MACRO_NAME, 'a name', report);
  const body = scanner.expect(CONSTANT_VALUE, 'a number, a string or a register', report);
  return { name, parameters: [], body };
}

/** An argument is what stands between its braces, if it has any. */
function argumentIn(source: SplicedText, from: number, to: number): SplicedText {
  const start = endOfMatch(SPACE, source.text, from);
  const trimmed = trimBytesEnd(source.text.slice(start, to));
  const margin = trimmed.startsWith('{') && trimmed.endsWith('}') ? 1 : 0;
  return source.slice(start + margin, start + trimmed.length - margin);
}

/** Reads what follows the name of a macro where it is used. Gives each parameter's argument. */
export function readArguments(
  scanner: Scanner,
  macro: Macro,
  report: Reporter,
): Map<string, SplicedText> {
  const { pos, source } = scanner;
  const args: SplicedText[] = [];
  if (scanner.take(OPENING)) {
    for (let depth = 1, start = scanner.offset; depth > 0;) {
      const mark =
        scanner.take(ARGUMENT_MARK) ?? report.syntaxError(pos, messages.UNCLOSED_ARGUMENTS);
      if (mark[0] === '(' || mark[0] === '{') depth++;
      if (mark[0] === ')' || mark[0] === '}') depth--;
      if (depth === 0 || (depth === 1 && mark[0] === ',')) {
        args.push(argumentIn(source, start, mark.index));
        start = scanner.offset;
      }
    }
  }
  const given = macro.parameters.length === 0 && args[0]?.text === '' ? args.slice(1) : args;
  if (given.length !== macro.parameters.length) {
    report.syntaxError(
      pos,
      messages.wrongArgumentCount(macro.name, macro.parameters.length, args.length),
    );
  }
  return new Map(macro.parameters.map((each, index) => [each, given[index]] as const).reverse());
}

/** @param serial tells this expansion's labels from those of every other */
export function* piecesOf(
  { name, body }: Macro,
  args: Map<string, SplicedText>,
  serial: number,
): Generator<SplicedText> {
  const scanner = new Scanner(body);
  let copied = 0;
  for (let match; (match = scanner.take(PLACEHOLDER));) {
    const { label, parameter } = match.groups ?? {};
    const replacement = label
      ? new SplicedText().add(`${name}__${label}__${serial}`, body.position(match.index))
      : args.get(parameter);
    if (!replacement) continue;
    yield body.slice(copied, match.index);
    yield replacement;
    copied = scanner.offset;
  }
  yield body.slice(copied, body.text.length);
}
