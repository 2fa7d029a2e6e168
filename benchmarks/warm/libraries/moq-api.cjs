// The workloads in the moq.ts API, for this package and for the published one.
module.exports = ({ Mock, Times, EqualMatchingInjectorConfig }) => {
  const byValue = { injectorConfig: new EqualMatchingInjectorConfig() };
  return {
    typical(use) {
      const mock = new Mock(byValue);
      mock.setup((x) => x.find(1)).returns("one");
      mock.setup((x) => x.find(2)).returns("two");
      mock.setup((x) => x.save({ id: 3 })).returns(true);
      use(mock.object());
      mock.verify((x) => x.find(1), Times.Once());
      mock.verify((x) => x.save({ id: 3 }), Times.Once());
    },
    stub(keys) {
      const mock = new Mock(byValue);
      keys.forEach((key, index) => mock.setup((x) => x.find(key)).returns(index));
      return mock.object();
    },
  };
};
