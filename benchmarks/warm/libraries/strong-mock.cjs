const { mock, verify, when } = require("strong-mock");

module.exports = {
  // Its expectations carry their counts, and one `verify` checks them all.
  typical(use) {
    const mocked = mock();
    when(() => mocked.find(1)).thenReturn("one");
    when(() => mocked.find(2)).thenReturn("two");
    when(() => mocked.save({ id: 3 })).thenReturn(true);
    use(mocked);
    verify(mocked);
  },
  stub(keys) {
    const mocked = mock();
    keys.forEach((key, index) =>
      when(() => mocked.find(key))
        .thenReturn(index)
        .anyTimes(),
    );
    return mocked;
  },
};
