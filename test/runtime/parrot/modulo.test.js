import fc from 'fast-check';
import t from 'tap';
import { naturalModulo } from '../../../dist/runtime/parrot/numbers/int.js';
import { property } from '../../support/property.js';

const anyNatural = fc.oneof(fc.maxSafeNat(), fc.nat(100));

property(
  t,
  'a remainder is exact, also beside a multiple',
  5000,
  [anyNatural, anyNatural],
  (a, divisor) => {
    const b = divisor || 1;
    const multiple = a - (a % b);
    return [a, multiple, Math.max(multiple - 1, 0)].every(
      (each) => naturalModulo(each, b) === each % b,
    );
  },
);
