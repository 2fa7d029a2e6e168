import { equal } from "../../testing/matching.testing";

const hide = (owner: object, key: string, value: unknown) => Object.defineProperty(owner, key, { value });

class Account {
  readonly #balance: number;
  constructor(balance: number) {
    this.#balance = balance;
  }
  get balance() {
    return this.#balance;
  }
}

describe("members that are not enumerable", () => {
  it.each(["name", "message", "errors", "error", "suppressed"])("tell errors apart by their %s", (key) => {
    const error = (value: string) => hide(new Error(), key, value);
    expect(equal(error("a"), error("a"))).toBe(true);
    expect(equal(error("a"), error("b"))).toBe(false);
  });

  it("do not tell errors apart by where they were made", () => {
    expect(equal(hide(new Error("a"), "line", 1), hide(new Error("a"), "line", 2))).toBe(true);
  });

  it("tell instances apart", () => {
    expect(equal(hide(new Account(1), "id", 1), hide(new Account(1), "id", 2))).toBe(false);
    expect(equal(new Account(1), new Account(2))).toBe(false);
    expect(equal(new Account(1), new Account(1))).toBe(true);
  });
});

describe("inherited members, where equality is not strict", () => {
  const lenient = { strict: false };

  it("count if they are data", () => {
    const order = Object.assign(Object.create({ currency: "EUR" }), { id: 1 });
    expect(equal(order, { id: 1 }, lenient)).toBe(false);
    expect(equal(order, { id: 1, currency: "EUR" }, lenient)).toBe(true);
  });

  it("count if they are getters, and the instance shows nothing else", () => {
    expect(equal(new Account(1), {}, lenient)).toBe(false);
    expect(equal(new Account(1), { balance: 1 }, lenient)).toBe(true);
  });

  it("do not count if they are methods or a tag", () => {
    class Service {
      run() {}
      get [Symbol.toStringTag]() {
        return "Service";
      }
    }
    expect(equal(new Service(), {}, lenient)).toBe(true);
  });
});
