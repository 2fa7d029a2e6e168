import { It, Mock, MockUsageError, Times } from "moq.ts";
import * as v from "valibot";
import { z } from "zod";

interface User {
  name: string;
  tags: string[];
}

const zodUser = z.object({ name: z.string().min(1), tags: z.array(z.string().max(3, "is too long")) });
const valibotUser = v.object({
  name: v.pipe(v.string(), v.minLength(1)),
  tags: v.array(v.pipe(v.string(), v.maxLength(3, "is too long"))),
});

describe.each([
  ["zod", zodUser],
  ["valibot", valibotUser],
])("It.Conforms with a schema of %s", (vendor, schema) => {
  it("matches what the schema accepts", () => {
    const save = new Mock<(user: User) => boolean>().setup((x) => x(It.Conforms(schema))).returns(true);
    expect(save.object()({ name: "Ann", tags: ["a"] })).toBe(true);
    expect(save.object()({ name: "", tags: [] })).toBeUndefined();
    save.verify((x) => x(It.Conforms(schema)), Times.Once());
  });

  it("gives the schema's reason, at its path", () => {
    const save = new Mock<(user: User) => void>({ name: "save" });
    save.object()({ name: "Ann", tags: ["a", "long"] });
    const verify = () => save.verify((x) => x(It.Conforms(schema)));
    expect(verify).toThrow(`save(It.Conforms(${vendor} schema))`);
    expect(verify).toThrow("argument 1, at .tags[1]: is too long");
  });
});

describe("It.Conforms", () => {
  it("refuses an asynchronous schema of Valibot at once", () => {
    const schema = v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    );
    expect(() => It.Conforms(schema)).toThrow(MockUsageError);
  });

  it("refuses an asynchronous schema of Zod at the first call, so that Times.Never() cannot pass by it", () => {
    const schema = z.string().refine(async () => true);
    const greet = new Mock<(name: string) => void>();
    greet.object()("Ann");
    expect(() => greet.verify((x) => x(It.Conforms(schema)), Times.Never())).toThrow(
      "It.Conforms cannot wait for an asynchronous schema",
    );
  });

  it("is typed by the schema's input", () => {
    const wait = new Mock<(seconds: number) => void>();
    wait.object()(1);
    wait.verify((x) => x(It.Conforms(z.number().transform(String))));
    // @ts-expect-error -- a schema of strings
    wait.verify((x) => x(It.Conforms(z.string())), Times.Never());
    // @ts-expect-error -- a schema of strings
    wait.verify((x) => x(It.Conforms(v.string())), Times.Never());
  });
});
