const { execFileSync } = require("node:child_process");
const { Mock } = require("moq.ts");
const { BehaviorSubject, firstValueFrom, map, of } = require("rxjs");

describe("Mock.of with real RxJS", () => {
  it("gives back an observable as the very same value, at any depth", async () => {
    const [user$, count$] = [of("Ann"), new BehaviorSubject(1)];
    const store = Mock.of({ user$, cart: { count$, add: () => count$.next(2) } });
    store.cart.add();

    expect([store.user$ === user$, store.cart.count$ === count$]).toEqual([true, true]);
    expect(await firstValueFrom(store.cart.count$.pipe(map((count) => count * 10)))).toBe(20);
  });

  it("makes a working stub of a subject, whose calls are recorded", async () => {
    const count$ = Mock.of(new BehaviorSubject(1));
    count$.next(2);

    expect(await firstValueFrom(count$)).toBe(2);
    Mock.get(count$).verify((x) => x.next(2));
  });
});

it("Mock.patch refuses a real ES module namespace, and leaves it untouched", () => {
  const script = `
    import * as path from "node:path";
    import { Mock } from "moq.ts";
    const { join } = path;
    try { Mock.patch(path, "join"); } catch (error) { console.log(String(error)); }
    console.log(path.join === join);`;

  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: __dirname, encoding: "utf8" }),
  ).toMatch(/^MockUsageError: Module\.join cannot be patched: the exports of an ES module are read-only\..*\ntrue\n$/);
});
