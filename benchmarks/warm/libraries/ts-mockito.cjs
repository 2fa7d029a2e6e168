const { deepEqual, instance, mock, verify, when } = require("ts-mockito");

module.exports = {
  typical(use) {
    const mocked = mock();
    when(mocked.find(1)).thenReturn("one");
    when(mocked.find(2)).thenReturn("two");
    when(mocked.save(deepEqual({ id: 3 }))).thenReturn(true);
    use(instance(mocked));
    verify(mocked.find(1)).once();
    verify(mocked.save(deepEqual({ id: 3 }))).once();
  },
  stub(keys) {
    const mocked = mock();
    keys.forEach((key, index) => when(mocked.find(typeof key === "object" ? deepEqual(key) : key)).thenReturn(index));
    return instance(mocked);
  },
};
