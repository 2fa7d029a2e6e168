import { Mock, MockRepository } from "../../../moq/src/index";

describe("a message leads to the cause", () => {
  it("by putting the violations of all mocks before their unused setups", () => {
    const mocks = new MockRepository({ behavior: "strict" });
    mocks
      .create<any>("orders")
      .setup((x) => x.save())
      .returns(1);
    const gateway = mocks.create<any>("gateway").object();
    expect(() => gateway.charge()).toThrow();

    expect(() => mocks.verifyAll()).toThrow(/1\) gateway\.charge\(\)[^]*2\) orders\.save\(\)/);
  });

  it("by saying that the method it is asked about has a probed name", () => {
    const jobs = new Mock<any>({ name: "jobs", behavior: "loose" });
    jobs.object().schedule?.(1);

    expect(() => jobs.verify((x) => x.schedule(1))).toThrow(
      "What happened to jobs instead:\n  jobs.schedule\n    was undefined, so it could not be called: other code probes for this name, so only a setup gives it",
    );
    expect(() => jobs.verify((x) => (x.schedule = 1))).toThrow("Nothing happened to jobs.");
  });
});
