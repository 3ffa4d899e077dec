import { isIndexKey, keyIndex, keyText } from '../aggregates/key.js';
import { fail } from '../errors.js';
import { divideByZero, type Int, intFromNum } from '../numbers/int.js';
import { method } from '../pmc/builtin-method.js';
import { KeyedPmc } from '../pmc/keyed.js';
import { become } from '../pmc/morph.js';
import type { KeyOperand, Pmc, PrefixOperator } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { numToString } from '../strings/conversions.js';
import { type Str, textOf } from '../strings/str.js';
import {
  COMPLEX_FUNCTIONS,
  type ComplexValue,
  exponential,
  logarithm,
  magnitude,
  product,
  quotient,
} from './complex-math.js';
import { boxNumber } from './scalar.js';

export const ComplexType: PmcType = {
  name: 'Complex',
  id: 30,
  methods: Object.fromEntries(
    Object.entries(COMPLEX_FUNCTIONS).map(([name, compute]) => [
      name,
      method('', 'P', (self) => new Complex(compute(complexOf(self)))),
    ]),
  ),
  operate,
  create: () => new Complex([0, 0]),
  createWith: () => new Complex([0, 0]),
};

const REAL_ALONE = /^(- ?)?(\d*(?:\.\d*)?)$/;
const WITH_IMAGINARY =
  /^(?:(- ?)?(\d*(?:\.\d*)?) ?([-+]) ?(\d*(?:\.\d*)?) ?|(- ?)?(\d*(?:\.\d*)?))[ij]$/;

function signed(sign: string | undefined, digits: string, blank: number): number {
  const value = digits === '' ? blank : parseFloat(digits) || 0;
  return sign?.startsWith('-') ? -value : value;
}

function parseComplex(text: string): ComplexValue {
  const real = REAL_ALONE.exec(text);
  if (real) return [signed(real[1], real[2], 0), 0];
  const parts = WITH_IMAGINARY.exec(text) ?? fail('E_ValueError', 'Complex: malformed string');
  if (parts[6] !== undefined) return [0, signed(parts[5], parts[6], 1)];
  return [signed(parts[1], parts[2], 0), signed(parts[3], parts[4], 1)];
}

class Complex extends KeyedPmc {
  readonly type = ComplexType;

  constructor(public parts: ComplexValue) {
    super();
  }

  /** 0 for the real part, and 1 for the imaginary. */
  private partNamed(key: KeyOperand): number {
    if (isIndexKey(key)) {
      const index = keyIndex(key);
      return index === 0 || index === 1 ? index : fail('E_KeyError', 'Complex: key must be 0 or 1');
    }
    const index = ['real', 'imag'].indexOf(keyText(key));
    return index < 0 ? fail('E_KeyError', "Complex: key is neither 'real' or 'imag'") : index;
  }

  protected fetch(key: KeyOperand): Pmc {
    return boxNumber(this.parts[this.partNamed(key)]);
  }

  protected put(key: KeyOperand, value: Pmc): void {
    const [re, im] = this.parts;
    this.parts = this.partNamed(key) === 0 ? [value.getNumber(), im] : [re, value.getNumber()];
  }

  override getInteger(): Int {
    return intFromNum(this.getNumber());
  }

  override getNumber(): number {
    return magnitude(this.parts);
  }

  override getString(): Str {
    const [re, im] = this.parts.map(numToString);
    return `${re}${im.startsWith('-') ? '' : '+'}${im}i`;
  }

  override getBool(): boolean {
    return this.parts.some((part) => part !== 0);
  }

  override setInteger(value: Int): void {
    this.setNumber(Number(value));
  }

  override setNumber(value: number): void {
    this.parts = [value, 0];
  }

  override setString(value: Str): void {
    this.parts = parseComplex(textOf(value));
  }

  override setPmc(value: Pmc): void {
    if (isComplex(value)) this.parts = complexOf(value);
    else this.setString(value.getString());
  }

  override clone(): Pmc {
    return new Complex(this.parts);
  }

  override isEqual(other: Pmc): boolean {
    return complexOf(other).every((part, index) => part === this.parts[index]);
  }

  override applyPrefix(operator: PrefixOperator, dest: Pmc | undefined): Pmc {
    if (operator === 'neg') return store([-this.parts[0], -this.parts[1]], dest);
    if (operator !== 'absolute') return super.applyPrefix(operator, dest);
    const result = boxNumber(this.getNumber());
    if (dest === this) become(this, result);
    else dest?.setNumber(result.getNumber());
    return dest ?? result;
  }
}

function isComplex(pmc: Pmc): boolean {
  return pmc.builtin() instanceof Complex;
}

function complexOf(pmc: Pmc): ComplexValue {
  const builtin = pmc.builtin();
  return builtin instanceof Complex ? builtin.parts : [pmc.getNumber(), 0];
}

function store(value: ComplexValue, dest: Pmc | undefined): Pmc {
  if (!dest) return new Complex(value);
  const target = dest.builtin();
  if (target instanceof Complex) target.setPmc(new Complex(value));
  else become(target, new Complex(value));
  return dest;
}

function operate(operator: string, left: Pmc, right: Pmc, dest: Pmc | undefined): Pmc | undefined {
  if (!isComplex(left) && operator !== 'add' && operator !== 'subtract') {
    if (operator !== 'multiply') return undefined;
    // Parrot lacks this product, and these are the words of its error.
    fail('E_NotImplementedError', `TODO mul<${left.builtin().type.name}, Complex>`);
  }
  const z = complexOf(left);
  const w = complexOf(right);
  // A real factor scales each part alone, which keeps the signs of zeros.
  const scale = (by: (part: number) => number): ComplexValue => [by(z[0]), by(z[1])];
  switch (operator) {
    case 'add':
      return store([z[0] + w[0], z[1] + w[1]], dest);
    case 'subtract':
      return store([z[0] - w[0], z[1] - w[1]], dest);
    case 'multiply':
      return store(isComplex(right) ? product(z, w) : scale((part) => part * w[0]), dest);
    case 'divide':
      if (isComplex(right)) return store(quotient(z, w), dest);
      return store(w[0] === 0 ? divideByZero() : scale((part) => part / w[0]), dest);
    case 'pow':
      return store(exponential(product(logarithm(z), w)), dest);
    default:
      return undefined;
  }
}
