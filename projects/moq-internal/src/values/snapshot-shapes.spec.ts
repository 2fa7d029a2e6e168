import { loose } from "../../testing/verification.testing";

function recorded(value: unknown): any {
  const [mock, service] = loose("service", { snapshotArguments: true });
  service.save(value);
  return mock.calls()[0].args![0];
}

class Lookup {
  key = "a";
  find(map: Map<string, number>) {
    return map.get(this.key);
  }
}
const secrets = new WeakMap<object, number>();
class Vault {
  open() {
    return secrets.get(this);
  }
}

describe("the snapshot of an argument", () => {
  it("keeps the holes of an array", () => {
    expect(Object.keys(recorded(Object.assign([], { 1: "b" })))).toEqual(["1"]);
  });

  it.each<[string, object]>([
    ["a literal with a tag", { [Symbol.toStringTag]: "Order", id: 1 }],
    ["an object that inherits from data", Object.assign(Object.create({ currency: "EUR" }), { id: 1 })],
    ["an instance that looks a field up in a map", new Lookup()],
  ])("is a copy of %s", (_, value) => {
    const copy = recorded(value);
    expect(copy).toEqual(value);
    expect(copy).not.toBe(value);
  });

  it("is the instance itself where a weak map holds its state", () => {
    const vault = new Vault();
    expect(recorded(vault)).toBe(vault);
  });
});
