const sinon = require("sinon");

module.exports = {
  typical(use) {
    const mocked = { find: sinon.stub(), save: sinon.stub() };
    mocked.find.withArgs(1).returns("one");
    mocked.find.withArgs(2).returns("two");
    mocked.save.withArgs({ id: 3 }).returns(true);
    use(mocked);
    sinon.assert.calledOnce(mocked.find.withArgs(1));
    sinon.assert.calledOnceWithExactly(mocked.save, { id: 3 });
    // Its sandbox keeps every stub until then.
    sinon.restore();
  },
  stub(keys) {
    sinon.restore();
    const find = sinon.stub();
    keys.forEach((key, index) => find.withArgs(key).returns(index));
    return { find };
  },
};
