// The types whose PMCs are all a `Scalar`, and so turn into one another at no cost.
import type { PmcType } from '../pmc/type.js';
import { bigIntMethods, floatMethods, integerMethods } from './number-methods.js';
import { Scalar } from './scalar.js';
import { stringMethods } from './string-methods.js';

export const UndefType: PmcType = { name: 'Undef', id: 79, create: () => new Scalar(UndefType, 0) };

export const IntegerType: PmcType = {
  name: 'Integer',
  id: 28,
  does: ['integer', 'scalar'],
  get methods() {
    return integerMethods;
  },
  create: () => new Scalar(IntegerType, 0),
};

export const BooleanType: PmcType = {
  name: 'Boolean',
  id: 32,
  parent: IntegerType,
  does: ['boolean', 'scalar'],
  create: () => new Scalar(BooleanType, 0),
};

export const FloatType: PmcType = {
  name: 'Float',
  id: 27,
  does: ['float', 'scalar'],
  get methods() {
    return floatMethods;
  },
  create: () => new Scalar(FloatType, 0),
};

export const BigIntType: PmcType = {
  name: 'BigInt',
  id: 29,
  does: ['scalar'],
  get methods() {
    return bigIntMethods;
  },
  create: () => new Scalar(BigIntType, 0n),
};

export const StringType: PmcType = {
  name: 'String',
  id: 31,
  does: ['string', 'scalar'],
  get methods() {
    return stringMethods;
  },
  create: () => new Scalar(StringType, ''),
};
