// Complex numbers as values, with the textbook formulas.
import { divideByZero } from '../numbers/int.js';

export type ComplexValue = readonly [re: number, im: number];
type ComplexFunction = (z: ComplexValue) => ComplexValue;

const { cos, cosh, sin, sinh } = Math;
const ONE: ComplexValue = [1, 0];

export function magnitude([re, im]: ComplexValue): number {
  return Math.sqrt(re * re + im * im);
}

export function product([a, b]: ComplexValue, [c, d]: ComplexValue): ComplexValue {
  return [a * c - b * d, b * c + a * d];
}

export function quotient([a, b]: ComplexValue, [c, d]: ComplexValue): ComplexValue {
  if (c === 0 && d === 0) divideByZero();
  const norm = c * c + d * d;
  return [(a * c + b * d) / norm, (b * c - a * d) / norm];
}

function reciprocal([re, im]: ComplexValue): ComplexValue {
  const norm = re * re + im * im;
  return [re / norm, -im / norm];
}

const timesI: ComplexFunction = ([re, im]) => [-im, re];
const overI: ComplexFunction = ([re, im]) => [im, -re];

/** Adding 0 puts a negative zero on the upper side of the branch cut. */
export const logarithm: ComplexFunction = (z) => [
  Math.log(Math.hypot(...z)),
  Math.atan2(z[1] + 0, z[0]),
];

export const exponential: ComplexFunction = ([re, im]) => [
  Math.exp(re) * cos(im),
  im === Math.PI ? 0 : Math.exp(re) * sin(im),
];

function squareRoot(z: ComplexValue): ComplexValue {
  const [re, im] = logarithm(z);
  return exponential([re / 2, im / 2]);
}

function sine([re, im]: ComplexValue): ComplexValue {
  if (im === 0) return [sin(re), 0];
  return re === 0 ? [0, sinh(im)] : [sin(re) * cosh(im), cos(re) * sinh(im)];
}

function cosine([re, im]: ComplexValue): ComplexValue {
  return [cos(re) * cosh(im), re === 0 || im === 0 ? 0 : -sin(re) * sinh(im)];
}

const hyperbolicSine: ComplexFunction = ([re, im]) => [sinh(re) * cos(im), cosh(re) * sin(im)];
const hyperbolicCosine: ComplexFunction = ([re, im]) => [cosh(re) * cos(im), sinh(re) * sin(im)];
const hyperbolicTangent: ComplexFunction = (z) => quotient(hyperbolicSine(z), hyperbolicCosine(z));

/** ln(√(1 − z²) ± iz) */
function inverseLogarithm(z: ComplexValue, sign: number): ComplexValue {
  const square = product(z, z);
  const [re, im] = squareRoot([1 - square[0], -square[1]]);
  return logarithm([re - sign * z[1], im + sign * z[0]]);
}

const arcSine: ComplexFunction = (z) => overI(inverseLogarithm(z, 1));

function arcCosine(z: ComplexValue): ComplexValue {
  const [re, im] = overI(inverseLogarithm(z, -1));
  return [re + Math.PI / 2, im];
}

function arcTangent([x, y]: ComplexValue): ComplexValue {
  const [re, im] = timesI(logarithm(quotient([x, 1 + y], [-x, 1 - y])));
  return [re / 2, im / 2];
}

const areaSine: ComplexFunction = (z) => timesI(arcSine(overI(z)));
const areaCosine: ComplexFunction = (z) => timesI(arcCosine(z));
const areaTangent: ComplexFunction = (z) => timesI(arcTangent(overI(z)));

/** By the names of their methods. */
export const COMPLEX_FUNCTIONS: Record<string, ComplexFunction> = {
  ln: logarithm,
  exp: exponential,
  sqrt: squareRoot,
  sin: sine,
  cos: cosine,
  tan: (z) => quotient(sine(z), cosine(z)),
  cot: (z) => quotient(cosine(z), sine(z)),
  sec: (z) => quotient(ONE, cosine(z)),
  csc: (z) => quotient(ONE, sine(z)),
  asin: arcSine,
  acos: arcCosine,
  atan: arcTangent,
  acot: (z) => arcTangent(reciprocal(z)),
  asec: (z) => arcCosine(reciprocal(z)),
  acsc: (z) => arcSine(reciprocal(z)),
  sinh: hyperbolicSine,
  cosh: hyperbolicCosine,
  tanh: hyperbolicTangent,
  coth: (z) => reciprocal(hyperbolicTangent(z)),
  sech: (z) => reciprocal(hyperbolicCosine(z)),
  csch: (z) => reciprocal(hyperbolicSine(z)),
  asinh: areaSine,
  acosh: areaCosine,
  atanh: areaTangent,
  acoth: (z) => areaTangent(reciprocal(z)),
  asech: (z) => areaCosine(reciprocal(z)),
  acsch: (z) => areaSine(reciprocal(z)),
};
