import { MockUsageError } from "../src/index";

const ran = (): never => {
  throw new Error("A dependency's own code ran");
};

export class Validator {
  constructor() {
    ran();
  }
  get rules(): string[] {
    return ran();
  }
  accepts(_token: string): boolean {
    return ran();
  }
}

export class Database {
  update(_row: object): void {
    ran();
  }
}

export class Controller {
  static inject = [Validator, Database];

  constructor(
    readonly validator: Validator,
    readonly database: Database,
  ) {}

  update(token: string, row: object): void {
    if (this.validator.accepts(token)) this.database.update(row);
  }
}

/** The message of the `MockUsageError` that `action` throws, whose stack must start in a spec. */
export function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (!(error instanceof MockUsageError)) throw error;
    expect(error.stack!.split("\n").find((line) => /^\s+at /.test(line))).toContain(".spec.ts");
    return error.message;
  }
  throw new Error("Nothing was refused");
}

/** A class as a compiler wrote it, out of reach of the specs' own compiler. */
export function compiled(source: string, scope: Record<string, unknown> = {}): new (...args: any[]) => any {
  return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
}

/** Stands in for `reflect-metadata` during each test, and returns what defines a class's metadata. */
export function withMetadata(): (type: object, metadata: Record<string, unknown>) => void {
  const defined = new Map<object, Record<string, unknown>>();
  const getOwnMetadata = (key: string, type: object) => defined.get(type)?.[key];
  const getMetadata = (key: string, type: object | null) =>
    type === null ? undefined : (getOwnMetadata(key, type) ?? getMetadata(key, Object.getPrototypeOf(type)));
  beforeEach(() => void Object.assign(Reflect, { getOwnMetadata, getMetadata }));
  afterEach(() => {
    defined.clear();
    for (const name of ["getOwnMetadata", "getMetadata"]) Reflect.deleteProperty(Reflect, name);
  });
  return (type, metadata) => void defined.set(type, metadata);
}
