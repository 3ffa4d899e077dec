import { CALL_OPCODES, CONTROL_OPCODES } from './control.js';
import { FLOAT_OPCODES } from './floats.js';
import { INTEGER_OPCODES } from './integers.js';
import { INTERPRETER_OPCODES } from './interpreter.js';
import { IO_OPCODES } from './io.js';
import { OBJECT_OPCODES } from './objects.js';
import type { Opcode } from './opcode.js';
import { PMC_ARITHMETIC_OPCODES } from './pmc-arithmetic.js';
import { PMC_COMPARISON_OPCODES } from './pmc-comparisons.js';
import { AGGREGATE_OPCODES, PMC_OPCODES } from './pmcs.js';
import { REGISTER_OPCODES } from './registers.js';
import { STACK_OPCODES } from './stack.js';
import { STRING_OPCODES } from './strings.js';
import { SYSTEM_OPCODES } from './system.js';
import { VARIABLE_OPCODES } from './variables.js';

/** Every opcode, by subject. */
export const OPCODE_TABLES: Record<string, Opcode[]> = {
  Registers: REGISTER_OPCODES,
  Integers: INTEGER_OPCODES,
  Floats: FLOAT_OPCODES,
  'Jumps and exceptions': CONTROL_OPCODES,
  Calls: CALL_OPCODES,
  'The user stack': STACK_OPCODES,
  'Lexicals and globals': VARIABLE_OPCODES,
  'The interpreter': INTERPRETER_OPCODES,
  Strings: STRING_OPCODES,
  'Values of PMCs': PMC_OPCODES,
  'Arithmetic on PMCs': PMC_ARITHMETIC_OPCODES,
  'Comparisons of PMCs': PMC_COMPARISON_OPCODES,
  Aggregates: AGGREGATE_OPCODES,
  'Types, classes and objects': OBJECT_OPCODES,
  'Input and output': IO_OPCODES,
  'Time and the system': SYSTEM_OPCODES,
};
