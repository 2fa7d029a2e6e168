import { builtInName, constructorOf, sourceOf } from "./built-ins";
import { descriptorOf, inheritedValue, prototypeChain } from "./roles";

// `this.#field`, what compilers turn it into, and the weak map that came before both.
const PRIVATE_STATE = /\.#[\w$]|[pP]rivate(Field|Get|Add)|_class_private_|\.[gs]et\(this\s*[,)]/;
/** The name of a private field that is used, as it is written or as TypeScript compiles it. */
const PRIVATE_FIELD = /(?<=\.#)[\w$]+(?![\w$(])|(?<=PrivateField[GS]et\)?\(this, )[\w$]+(?![\w$]|_instances|, "[ma]")/g;

/** With `on`, one of these marks a stream, a socket, a server, a client or a process. */
const SIGNS_OF_LIFE = ["pipe", "listen", "connect", "close", "end", "destroy", "kill"];

function perPrototype(test: (prototype: object) => boolean): (value: object) => boolean {
  const known = new WeakMap<object, boolean>();
  return (value) => {
    const prototype = Object.getPrototypeOf(value);
    if (prototype === null) return false;
    if (!known.has(prototype)) known.set(prototype, test(prototype));
    return known.get(prototype)!;
  };
}

/** No reflection lists private fields, so the source of the user's classes must tell. */
function classSourcesOf(prototype: object): string[] {
  return prototypeChain(prototype).flatMap((link) => {
    const type = constructorOf(link);
    return type !== undefined && builtInName(link) === undefined ? sourceOf(type) : [];
  });
}

/** Whether methods would fail on a copy. */
export const hidesState = perPrototype((prototype) =>
  classSourcesOf(prototype).some((source) => PRIVATE_STATE.test(source)),
);

/** Whether it stands for something that runs, such as a socket or a timer, and not for data. */
export const isAlive = perPrototype((prototype) => {
  const has = (name: string): boolean => typeof inheritedValue(prototype, name) === "function";
  return has("unref") || (has("on") && SIGNS_OF_LIFE.some(has));
});

const hasUnshownState = perPrototype((prototype) => {
  if (Symbol.iterator in prototype) return false;
  const getters = prototypeChain(prototype)
    .slice(0, -1)
    .flatMap((link) => Reflect.ownKeys(link).flatMap((key) => descriptorOf(link, key)!.get ?? []));
  const fieldsIn = (sources: string[]): string[] => sources.join().match(PRIVATE_FIELD) ?? [];
  const shown = fieldsIn(getters.map(sourceOf));
  return getters.length === 0 || fieldsIn(classSourcesOf(prototype)).some((field) => !shown.includes(field));
});

/** Whether two of its class could differ in a private field that neither a getter nor iteration shows. */
export function keepsSecrets(value: object): boolean {
  return hidesState(value) && hasUnshownState(value);
}
