// Peggy makes every rule a closure, anew for each parse. V8 compiles closures well only while there
// is one of each, so every parse after the first would take twice as long.
import { parse } from '@babel/parser';

const PARSE_FUNCTION = /^function peg\$parse\(input, options\) \{$.*?^\}$/ms;
const CONSTANT = /^peg\$(?:[cre]\d+|FAILED)$/;

function namesIn(pattern) {
  if (pattern.type === 'Identifier') return [pattern.name];
  return pattern.properties.flatMap(({ value }) => namesIn(value));
}

function isFixed({ type, declarations }) {
  if (type === 'FunctionDeclaration') return true;
  return type === 'VariableDeclaration' && declarations.every(({ id }) => CONSTANT.test(id.name));
}

function hoistFrom(source) {
  const textOf = ({ start, end }) => source.slice(start, end);
  const assignment = ({ id, init }) => (init ? `(${textOf(id)} = ${textOf(init)});` : '');
  const [{ body }] = parse(source).program.body;
  const perParse = body.body.filter((statement) => !isFixed(statement));
  const declarators = perParse.flatMap(({ declarations = [] }) => declarations);
  const state = ['input', 'options', ...declarators.flatMap(({ id }) => namesIn(id))];
  const statements = perParse.map((each) => each.declarations?.map(assignment) ?? textOf(each));
  return `var ${state.join(', ')};

${body.body.filter(isFixed).map(textOf).join('\n')}

function peg$parse(peg$input, peg$options) {
  if (input !== undefined) throw new Error('this parser is already running');
  try {
    input = peg$input;
    options = peg$options;
    ${statements.flat().join('\n    ')}
  } finally {
    ${state.join(' = ')} = undefined;
  }
}`;
}

/** Moves the rules and their state out to the module. An action may then not run its own parser. */
export function hoistRules(code) {
  return code.replace(PARSE_FUNCTION, hoistFrom);
}
