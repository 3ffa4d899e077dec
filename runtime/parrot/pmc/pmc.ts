import { noteGrowth } from '../../host/heap.js';
import type { Argument, Results } from '../calls/values.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { type Str, textOf } from '../strings/str.js';
import { hasInterface, isKindOf, type PmcType } from './type.js';
import { vtable, type VtableMethod } from './vtable.js';

/** What stands between brackets: a bare value, or a chain of Key PMCs for several. */
export type KeyOperand = Int | Str | Pmc;

export type MethodFinder = (name: Str) => Pmc | undefined;

export type PrefixOperator = 'neg' | 'absolute' | 'bitwise_not' | 'bitwise_nots' | 'logical_not';

/** The keys of a hash in their order. A slot is a place in that order. */
export interface KeyTable {
  /** The first slot in use from this one on, or -1. */
  nextSlot(from: number): number;
  keyAt(slot: number): Str;
}

/**
 * The value of a P register. Its methods are Parrot's vtable, less the infix operators, which dispatch
 * on both operands. What a type does not implement goes to `perform`.
 */
export abstract class Pmc {
  abstract readonly type: PmcType;

  constructor() {
    noteGrowth();
  }

  /** Here it fails; a reference passes the call on, and an object looks for an override. */
  protected perform<Method extends VtableMethod>(
    method: Method,
    ..._args: Parameters<Pmc[Method]>
  ): ReturnType<Pmc[Method]> {
    return this.lacks(vtable[method][0]);
  }

  /** Fails for want of an operation. */
  lacks(operation: string): never {
    const message = `${operation}() not implemented in class '${this.type.name}'`;
    return fail('ILL_INHERIT', message);
  }

  typeName(): string {
    return this.type.name;
  }

  isa(name: Str): boolean {
    return isKindOf(this.type, textOf(name));
  }

  does(name: Str): boolean {
    return hasInterface(this.type, textOf(name));
  }

  isDefined(): boolean {
    return true;
  }

  isSame(other: Pmc): boolean {
    return this === other;
  }

  /** The type's own rule for `==`, once multiple dispatch has found no other. */
  isEqual(other: Pmc): boolean {
    return this === other;
  }

  assignPmc(value: Pmc): void {
    this.setPmc(value);
  }

  assignString(value: Str): void {
    this.setString(value);
  }

  /** What a reference refers to. Anything else is itself. */
  referent(): Pmc {
    return this;
  }

  /** The built-in PMC that an object of a subclass wraps. Anything else is itself. */
  builtin(): Pmc {
    return this;
  }

  /** The element for a simple key, where finding it takes no more than a look. */
  plainElement(_key: KeyOperand): Pmc | undefined {
    return undefined;
  }

  /** Adds to an element that is a bare integer and stays one, or else gives false. */
  addToBare(_key: KeyOperand, _amount: Int): boolean {
    return false;
  }

  /** Defined where its methods are not simply those of its type. */
  methodFinder(): MethodFinder | undefined {
    return undefined;
  }

  /** Defined where an iterator gives keys and not elements. */
  keyTable(): KeyTable | undefined {
    return undefined;
  }

  invoke(..._args: Argument[]): Results {
    return this.lacks('invoke');
  }

  /** The rule for `-`, `abs`, `~` and `!`. With no destination it makes one. */
  applyPrefix(operator: PrefixOperator, _dest: Pmc | undefined): Pmc {
    return this.lacks(operator);
  }

  getInteger(): Int {
    return this.perform('getInteger');
  }

  getNumber(): number {
    return this.perform('getNumber');
  }

  getString(): Str {
    return this.perform('getString');
  }

  getBool(): boolean {
    return this.perform('getBool');
  }

  getPmc(): Pmc {
    return this.perform('getPmc');
  }

  getRepr(): Str {
    return this.perform('getRepr');
  }

  setInteger(value: Int): void {
    this.perform('setInteger', value);
  }

  setNumber(value: number): void {
    this.perform('setNumber', value);
  }

  setString(value: Str): void {
    this.perform('setString', value);
  }

  setBool(value: Int): void {
    this.perform('setBool', value);
  }

  setPmc(value: Pmc): void {
    this.perform('setPmc', value);
  }

  getIntegerKeyed(key: KeyOperand): Int {
    return this.perform('getIntegerKeyed', key);
  }

  getNumberKeyed(key: KeyOperand): number {
    return this.perform('getNumberKeyed', key);
  }

  getStringKeyed(key: KeyOperand): Str {
    return this.perform('getStringKeyed', key);
  }

  getPmcKeyed(key: KeyOperand): Pmc {
    return this.perform('getPmcKeyed', key);
  }

  setIntegerKeyed(key: KeyOperand, value: Int): void {
    this.perform('setIntegerKeyed', key, value);
  }

  setNumberKeyed(key: KeyOperand, value: number): void {
    this.perform('setNumberKeyed', key, value);
  }

  setStringKeyed(key: KeyOperand, value: Str): void {
    this.perform('setStringKeyed', key, value);
  }

  setPmcKeyed(key: KeyOperand, value: Pmc): void {
    this.perform('setPmcKeyed', key, value);
  }

  existsKeyed(key: KeyOperand): boolean {
    return this.perform('existsKeyed', key);
  }

  definedKeyed(key: KeyOperand): boolean {
    return this.perform('definedKeyed', key);
  }

  deleteKeyed(key: KeyOperand): void {
    this.perform('deleteKeyed', key);
  }

  typeKeyed(key: KeyOperand): Int {
    return this.perform('typeKeyed', key);
  }

  elements(): number {
    return this.perform('elements');
  }

  pushInteger(value: Int): void {
    this.perform('pushInteger', value);
  }

  pushNumber(value: number): void {
    this.perform('pushNumber', value);
  }

  pushString(value: Str): void {
    this.perform('pushString', value);
  }

  pushPmc(value: Pmc): void {
    this.perform('pushPmc', value);
  }

  popInteger(): Int {
    return this.perform('popInteger');
  }

  popNumber(): number {
    return this.perform('popNumber');
  }

  popString(): Str {
    return this.perform('popString');
  }

  popPmc(): Pmc {
    return this.perform('popPmc');
  }

  unshiftInteger(value: Int): void {
    this.perform('unshiftInteger', value);
  }

  unshiftNumber(value: number): void {
    this.perform('unshiftNumber', value);
  }

  unshiftString(value: Str): void {
    this.perform('unshiftString', value);
  }

  unshiftPmc(value: Pmc): void {
    this.perform('unshiftPmc', value);
  }

  shiftInteger(): Int {
    return this.perform('shiftInteger');
  }

  shiftNumber(): number {
    return this.perform('shiftNumber');
  }

  shiftString(): Str {
    return this.perform('shiftString');
  }

  shiftPmc(): Pmc {
    return this.perform('shiftPmc');
  }

  splice(values: Pmc, offset: Int, count: Int): void {
    this.perform('splice', values, offset, count);
  }

  getIterator(): Pmc {
    return this.perform('getIterator');
  }

  substring(offset: Int, length: Int): Str {
    return this.perform('substring', offset, length);
  }

  increment(): void {
    this.perform('increment');
  }

  decrement(): void {
    this.perform('decrement');
  }

  clone(): Pmc {
    return this.perform('clone');
  }

  cloneWith(changes: Pmc): Pmc {
    return this.perform('cloneWith', changes);
  }

  hash(seed: Int): Int {
    return this.perform('hash', seed);
  }

  addParent(parent: Pmc): void {
    this.perform('addParent', parent);
  }

  addRole(role: Pmc): void {
    this.perform('addRole', role);
  }

  addAttribute(name: Str, type: Pmc): void {
    this.perform('addAttribute', name, type);
  }

  inspect(): Pmc {
    return this.perform('inspect');
  }

  inspectPart(name: Str): Pmc {
    return this.perform('inspectPart', name);
  }

  getAttribute(name: Str): Pmc {
    return this.perform('getAttribute', name);
  }

  setAttribute(name: Str, value: Pmc): void {
    this.perform('setAttribute', name, value);
  }

  getAttributeAt(index: Int): Pmc {
    return this.perform('getAttributeAt', index);
  }

  setAttributeAt(index: Int, value: Pmc): void {
    this.perform('setAttributeAt', index, value);
  }
}
