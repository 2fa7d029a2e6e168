/** `[Symbol.dispose]()`, where the user's `lib` has that symbol. */
export type Disposal = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? { [Dispose in Key]: () => void }
  : object;

/** Lets `using` end an object. The symbol is looked up now, as a polyfill may have come after this package. */
export function disposeWith(object: object, dispose: () => void): void {
  // Compilers fall back on the registered symbol where the runtime has none.
  const key = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");
  if (!(key in object)) Object.defineProperty(object, key, { value: dispose, writable: true, configurable: true });
}
