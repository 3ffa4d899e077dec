// The view that JavaScript has of a Ring object. It follows Ring's rules for code outside the
// object: names in any letter case, getters and setters, and nothing private.
import { enter } from '../../host/execute.js';
import { host, perInstance } from '../../host/host.js';
import { decodeText, encodeText } from '../../host/text.js';
import { methodFor, ProgramObject, refuseForeignView } from '../../host/views.js';
import { classOf } from '../classes.js';
import { lowerCase } from '../letter-case.js';
import { callMethod, getProperty, setProperty } from '../members.js';
import { attributeNames, attributeOf, methodKey, type RingObject } from '../object.js';
import { isPrivateMethod } from '../privacy.js';
import { explainError } from '../trace.js';
import { copyOf } from '../value.js';
import type { HostObject } from '../interface.js';
import { toHost, toRing } from './values.js';

const known = perInstance(() => ({
  views: new WeakMap<RingObject, HostObject>(),
  objects: new WeakMap<object, RingObject>(),
}));

function nameOf(key: string | symbol): string {
  return typeof key === 'string' ? lowerCase(encodeText(key)) : '';
}

function createView(object: RingObject): HostObject {
  const owner = host;
  const inRing = <Result>(work: () => Result): Result =>
    enter(owner, { explain: explainError }, work);
  const isAttribute = (name: string): boolean =>
    attributeOf(object, name) !== undefined && !classOf(object).privateAttributes.includes(name);
  const isMethod = (name: string): boolean =>
    methodKey(name) in object && !isPrivateMethod(object[methodKey(name)]);
  const findMethod = (key: string): string | undefined => {
    const name = nameOf(key);
    return isMethod(name) ? name : undefined;
  };
  const spell = (name: string): string =>
    decodeText(classOf(object).spellings.find((each) => lowerCase(each) === name) ?? name);
  const attribute = (name: string): unknown => inRing(() => toHost(getProperty(object, name)));
  const method =
    (name: string) =>
    (...args: unknown[]): unknown =>
      inRing(() =>
        toHost(
          callMethod(
            object,
            name,
            args.map((each) => toRing(each)),
          ),
        ),
      );

  return new Proxy(new ProgramObject('RingObject'), {
    get(target, key) {
      const methodName = methodFor(key, findMethod);
      if (methodName !== undefined) return method(methodName);
      const name = nameOf(key);
      return isAttribute(name) ? attribute(name) : Reflect.get(target, key);
    },
    set(_, key, value) {
      if (!isAttribute(nameOf(key))) return false;
      inRing(() => setProperty(object, nameOf(key), copyOf(toRing(value))));
      return true;
    },
    has: (_, key) => isAttribute(nameOf(key)) || isMethod(nameOf(key)),
    ownKeys: () => attributeNames(object).filter(isAttribute).map(spell),
    getOwnPropertyDescriptor(_, key) {
      if (!isAttribute(nameOf(key))) return undefined;
      return {
        value: attribute(nameOf(key)),
        enumerable: true,
        writable: true,
        configurable: true,
      };
    },
  }) as unknown as HostObject;
}

export function viewOf(object: RingObject): HostObject {
  const { views, objects } = known();
  const view = views.get(object) ?? createView(object);
  views.set(object, view);
  objects.set(view, object);
  return view;
}

export function objectBehind(view: object): RingObject | undefined {
  const object = known().objects.get(view);
  if (!object) refuseForeignView(view, 'Ring');
  return object;
}
