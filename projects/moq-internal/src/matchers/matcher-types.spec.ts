import { It, type StandardSchema } from "../../../moq/src/index";
import { equal } from "../../testing/matching.testing";

interface Order {
  id: number;
  lines: { sku: string; count: number }[];
  at?: Date;
}
const order: Order = { id: 1, lines: [{ sku: "A", count: 2 }], at: new Date(5) };
const uuid = "3b241101-e2bb-4255-8caf-4136c566a962";
const text: StandardSchema<string> = {
  "~standard": { vendor: "mine", validate: (value) => (typeof value === "string" ? { value } : { issues: [] }) },
};

/** A parameter of type `T` that got `argument`. What the compiler lets into its place matches; the rest does not. */
function parameter<T>(argument: T) {
  return {
    fits: (matcher: T) => expect(equal(argument, matcher)).toBe(true),
    refuses: (matcher: T) => expect(equal(argument, matcher)).toBe(false),
  };
}

describe("a matcher is typed by the parameter that it stands in", () => {
  it("for a string", () => {
    const { fits, refuses } = parameter<(string & { brand?: "id" }) | undefined>(uuid);
    fits(It.IsString());
    fits(It.AllOf(It.StartsWith("3"), It.EndsWith("2"), It.IsUuid(), It.IsDefined()));
    fits(It.Conforms(text));
    fits(It.Matches((id) => id?.length === 36));
    // @ts-expect-error -- a number
    refuses(It.IsNumber());
    // @ts-expect-error -- a number
    refuses(It.IsGreaterThan(1));
    // @ts-expect-error -- a number
    refuses(It.IsLessThan(1));
    // @ts-expect-error -- a number
    refuses(It.IsInRange(1, 2));
    // @ts-expect-error -- a number
    refuses(It.IsCloseTo(1, 2));
    // @ts-expect-error -- a boolean
    refuses(It.IsBoolean());
    // @ts-expect-error -- a function
    refuses(It.IsFunction());
    // @ts-expect-error -- an array
    refuses(It.IsArray());
    // @ts-expect-error -- a map
    refuses(It.IsMap());
    // @ts-expect-error -- a date
    refuses(It.IsInstanceOf(Date));
  });

  it("for a number", () => {
    const { fits, refuses } = parameter<1 | 2 | 3 | null>(2);
    fits(It.AllOf(It.IsNumber(), It.IsGreaterThan(0), It.IsLessThan(9), It.IsInRange(0, 9), It.IsCloseTo(2.1, 1)));
    fits(It.AnyOf(null, It.IsIn([1, 2])));
    fits(It.Not(3));
    // @ts-expect-error -- a string
    refuses(It.IsString());
    // @ts-expect-error -- a string
    refuses(It.StartsWith("a"));
    // @ts-expect-error -- a string
    refuses(It.EndsWith("a"));
    // @ts-expect-error -- a string
    refuses(It.IsUuid());
    // @ts-expect-error -- a string
    refuses(It.Conforms(text));
    // @ts-expect-error -- an object
    refuses(It.IsObject());
    // @ts-expect-error -- an object
    refuses(It.IsPlainObject());
    // @ts-expect-error -- a date
    refuses(It.IsGreaterThan(new Date(0)));
    // @ts-expect-error -- not among the values
    refuses(It.IsIn([1, 4]));
    // @ts-expect-error -- not among the values
    refuses(It.IsSame(4));
    // @ts-expect-error -- a string among the parts
    refuses(It.AllOf(It.IsNumber(), It.IsString()));
    // @ts-expect-error -- a string among the parts
    refuses(It.AnyOf(1, "2"));
    // @ts-expect-error -- a predicate for strings
    refuses(It.Matches((value: string) => value === "2"));
    // @ts-expect-error -- a capture for strings
    refuses(It.Capture<string>("2"));
    // @ts-expect-error -- it would match every call
    fits(It.Not("2"));
    // @ts-expect-error -- told to be a string
    fits(It.IsDefined<string>());
  });

  it("for an object", () => {
    const { fits, refuses } = parameter<Order | undefined>(order);
    fits(It.AllOf(It.IsObject(), It.IsPlainObject(), It.IsSame(order), It.Capture()));
    fits(It.IsLike({ lines: It.IsArray([It.IsLike({ sku: "A" })]), at: It.IsGreaterThan(new Date(0)) }));
    fits(It.IsEqual({ id: It.IsNumber(), lines: It.IsArray(), at: It.IsInstanceOf(Date) }));
    // @ts-expect-error -- no such property
    refuses(It.IsLike({ name: "Ann" }));
    // @ts-expect-error -- a string for a number, two levels down
    refuses(It.IsLike({ lines: [{ count: It.IsString() }] }));
    // @ts-expect-error -- an item of the wrong type
    refuses(It.IsLike({ lines: It.IsArray([1]) }));
    // @ts-expect-error -- a property is missing
    refuses(It.IsEqual({ id: 1 }));
  });

  it("for a union, a function, a map or an unknown value", () => {
    parameter<string | number>(1).fits(It.AnyOf(It.IsString(), It.IsNumber()));
    parameter<boolean | string>(true).fits(It.IsBoolean());
    parameter<((id: number) => string) | undefined>(String).fits(It.IsFunction());
    parameter<Map<string, number> | undefined>(new Map()).fits(It.IsMap());
    parameter<Iterable<string>>(["a"]).fits(It.IsArray());
    parameter<unknown>(order).fits(It.IsLike({ id: 1 }));
  });

  it("except It.Is and It.IsAny, which fit anywhere", () => {
    parameter(1).fits(It.IsAny<string>());
    // @ts-expect-error -- the predicate is typed all the same
    parameter(1).refuses(It.Is<number>((value) => value.length === 1));
  });
});
