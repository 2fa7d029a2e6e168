export class Money {
  constructor(
    readonly cents: number,
    readonly formatted: string = `${(cents / 100).toFixed(2)} EUR`,
  ) {}
}

export interface Shop {
  customer(id: number): { readonly email: string; card(): { charge(amount: Money): Promise<string> } };
}

export interface Prices {
  of(sku: string): number;
}

export interface Mailer {
  send(to: string, text: string): void;
}

/** The service under test. */
export class Checkout {
  constructor(
    private readonly shop: Shop,
    private readonly prices: Prices,
    private readonly mailer: Mailer,
  ) {}

  async buy(customerId: number, skus: string[]): Promise<string> {
    const customer = this.shop.customer(customerId);
    const total = new Money(skus.reduce((sum, sku) => sum + this.prices.of(sku), 0));
    const receipt = await customer.card().charge(total);
    this.mailer.send(customer.email, `Thank you. We charged ${total.formatted}.`);
    return receipt;
  }
}
