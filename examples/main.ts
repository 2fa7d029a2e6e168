import assert from "node:assert/strict";
import {
  dump,
  type IObjectMatcher,
  It,
  Mock,
  OBJECT_MATCHERS,
  RecommendedInjectorConfig,
  Times,
  VerifyError,
} from "moq.ts";
import { ConstantEqualityComparer } from "moq.ts/internal";
import { Checkout, type Mailer, Money, type Prices, type Shop } from "./checkout";

// A custom object matcher: two sums are equal if their cents are, however they are formatted.
const byCents: IObjectMatcher = {
  matched: (actual, expected) =>
    actual instanceof Money && expected instanceof Money ? actual.cents === expected.cents : undefined,
};

// A replaced unit: the mailer's mock ignores the case of text.
class IgnoringCase extends ConstantEqualityComparer {
  override equals(actual: unknown, expected: unknown): boolean {
    const lower = (value: unknown): unknown => (typeof value === "string" ? value.toLowerCase() : value);
    return super.equals(lower(actual), lower(expected));
  }
}

async function main(): Promise<void> {
  // Chains: each step before the last gets a child mock.
  const shop = Mock.strict<Shop>({
    name: "shop",
    injectorConfig: new RecommendedInjectorConfig([{ provide: OBJECT_MATCHERS, useValue: byCents, multi: true }]),
  });
  shop.setup((x) => x.customer(7).email).returns("Ann@Example.com");
  shop.setup((x) => x.customer(7).card().charge(new Money(1700, "17 €"))).returnsAsync("receipt-1");

  // A mimicked object: the real price list answers, but for one product.
  const priceList: Prices = { of: (sku) => (sku === "book" ? 1200 : 900) };
  const prices = Mock.strict<Prices>("prices");
  prices.setup(() => It.IsAny()).mimics(priceList);
  prices.setup((x) => x.of("pen")).returns(500);

  const mailer = Mock.loose<Mailer>({
    name: "mailer",
    injectorConfig: new RecommendedInjectorConfig(
      [],
      [{ provide: ConstantEqualityComparer, useClass: IgnoringCase, deps: [] }],
    ),
  });

  const receipt = await new Checkout(shop.object(), prices.object(), mailer.object()).buy(7, ["book", "pen"]);

  assert.equal(receipt, "receipt-1");
  shop.verifyAll();
  prices.verify((x) => x.of(It.IsString()), Times.Exactly(2));
  mailer.verify((x) => x.send("ann@example.com", It.IsString("17.00")));
  console.log(`The checkout gave ${receipt}, and every verification held.\n`);
  dump(prices);

  console.log("\nA verification that does not hold explains itself:\n");
  assert.throws(
    () => mailer.verify((x) => x.send("ann@example.com", It.IsString("21.00"))),
    (error) => {
      console.log(String(error));
      return error instanceof VerifyError;
    },
  );
}

void main();
