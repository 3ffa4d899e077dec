// The types that JavaScript sees of a Ring program.

/** A Ring object, as JavaScript sees it: its attributes, and its methods in any letter case. */
export interface HostObject {
  [member: string]: HostValue & HostMethod;
}
export type HostMethod = (...args: HostInput[]) => HostValue;

/** What Ring gives JavaScript. */
export type HostValue = number | string | HostValue[] | HostObject;

/** What JavaScript may give Ring. A plain object or a Map becomes a list with string keys. */
export type HostInput = number | string | boolean | bigint | null | object;

/** An exported class: called with or without `new`, it makes an object. */
export interface HostClass<Instance> {
  new (...args: HostInput[]): Instance;
  (...args: HostInput[]): Instance;
}
