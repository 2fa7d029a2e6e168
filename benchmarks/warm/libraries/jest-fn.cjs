const { equals } = require("@jest/expect-utils");
const { ModuleMocker } = require("jest-mock");

const mocker = new ModuleMocker(globalThis);

/** `fn` has no setups by argument, so this looks them up with the comparison of `toEqual`. */
const answering = (setups) => mocker.fn((argument) => setups.find(([key]) => equals(argument, key))?.[1]);

function verifyOnce(fn, args) {
  if (fn.mock.calls.filter((call) => equals(call, args)).length !== 1) throw new Error("Not called once");
}

module.exports = {
  typical(use) {
    const mocked = {
      find: answering([
        [1, "one"],
        [2, "two"],
      ]),
      save: answering([[{ id: 3 }, true]]),
    };
    use(mocked);
    verifyOnce(mocked.find, [1]);
    verifyOnce(mocked.save, [{ id: 3 }]);
  },
  stub: (keys) => ({ find: answering(keys.map((key, index) => [key, index])) }),
};
