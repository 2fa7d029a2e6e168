import { type Chain, printChain, type Step } from "../expressions/steps";
import { displayNameOf, type IMockOptions } from "../options/mock-options";
import type { ObjectFormatter } from "../printing/object-formatter";
import { FailureFormatter } from "./failure-formatter";
import type { NearMisses } from "./near-misses";

/** The units that word a mock's messages. Each is made when a message first needs it. */
export interface Wording {
  formatter(): ObjectFormatter;
  failureFormatter(): FailureFormatter;
  nearMisses(): NearMisses;
}

/** How a mock speaks of itself. */
export class Voice {
  constructor(
    private readonly options: IMockOptions<unknown>,
    private readonly wording: Wording,
  ) {}

  get name(): string {
    return displayNameOf(this.options);
  }

  get formatter(): ObjectFormatter {
    return this.wording.formatter();
  }

  get failureFormatter(): FailureFormatter {
    return this.wording.failureFormatter();
  }

  get nearMisses(): NearMisses {
    return this.wording.nearMisses();
  }

  /** The mocks for which this is the same have their failures written as one message. */
  get style(): unknown {
    return this.failureFormatter.format === builtInFormat ? FailureFormatter : this.options.injectorConfig;
  }

  print(step: Step): string {
    return step.print(this.name, this.formatter);
  }

  printChain(chain: Chain): string {
    return printChain(chain, this.name, this.formatter);
  }
}

const builtInFormat = FailureFormatter.prototype.format;
