import t from 'tap';
import { generatedConstants } from '../../../dist/lib/languages/pir/syntax/generated-includes.js';

const SAMPLES = [
  ['cclass.pasm', 'CCLASS_WORD', '8192'],
  ['include/errors.pasm', 'PARROT_ERRORS_RESULT_COUNT_FLAG', '8'],
  ['runtime/parrot/include/stat.pasm', 'STAT_FILESIZE', '1'],
  ['datatypes.pasm', 'DATATYPE_PMC', '-97'],
  ['except_types.pasm', 'E_ZeroDivisionError', '28'],
  ['interpinfo.pasm', 'INTERPINFO_CURRENT_CONT', '15'],
  ['mmd.pasm', 'MMD_I_SXOR', '27'],
  ['mmd.pasm', 'MMD_STRCMP', '39'],
  ['pmctypes.pasm', 'ResizablePMCArray', '71'],
  ['vtable_methods.pasm', 'PARROT_VTABLE_GET_STRING_METHNAME', '"__get_string"'],
];

for (const [file, name, value] of SAMPLES) t.equal(generatedConstants(file).get(name), value, name);

for (const file of ['mine.pasm', 'lib/errors.pasm', 'errors.pir', 'constructor.pasm']) {
  t.equal(generatedConstants(file), undefined, `${file} is not built in`);
}
