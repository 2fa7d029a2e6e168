import type { Mimics } from "../setups/answers";
import type { Preset } from "../setups/preset";
import type { PresetPlayer } from "../setups/preset-player";
import type { SetupStore } from "../setups/setup-store";
import type { Spies } from "../spies/spies";
import { type Invocation, PASS } from "../tracking/invocation";
import { descriptorOf } from "../values/roles";

interface Written {
  /** Takes the object that is read. */
  readonly read: (receiver: unknown) => unknown;
  /** The order of the latest setup at the time. Only later ones come first. */
  readonly after: number;
  /** What each mimicked object held at the time. One that has changed since comes first too. */
  readonly mimicked: ReadonlyMap<unknown, unknown> | undefined;
}

/** Differs from whatever an object holds, for one that took the write and so knows best. */
const TOOK_THE_WRITE = {};

/** Answers with what was written to a member, unless something has come later. */
export class WrittenValues {
  private entries: Map<PropertyKey, Written> | undefined = undefined;

  constructor(
    private readonly setups: SetupStore,
    private readonly player: PresetPlayer,
    private readonly spies: Spies,
  ) {}

  get isEmpty(): boolean {
    return this.entries === undefined;
  }

  handle(invocation: Invocation): unknown {
    const written = this.entries?.get(invocation.expression.name);
    if (written === undefined) return PASS;
    const { name, kind } = invocation.expression;
    if (written.after !== Infinity && (written.after < this.setups.latest || written.mimicked !== undefined)) {
      if (kind === "get" && this.becameMethod(name, written)) return this.spies.read(invocation);
      const answer = this.player.handle(invocation, (preset) => isLater(preset, name, written));
      if (answer !== PASS) return answer;
    }
    return kind === "in" || written.read(invocation.receiver);
  }

  has(name: PropertyKey): boolean {
    return this.entries?.has(name) === true;
  }

  keys(): PropertyKey[] {
    return [...(this.entries?.keys() ?? [])];
  }

  /** Keeps the value of an accepted write. */
  write({ expression: { name, args }, answeredBy }: Invocation): void {
    const [value] = args;
    // A runner's spyOn ends by writing the method back.
    if (this.spies.isSpy(name, value)) this.delete(name);
    else this.set(name, () => value, this.setups.latest, answeredBy as Preset | undefined);
  }

  /** Keeps what `Object.defineProperty` gave. Nothing can come later than a property that the language has fixed. */
  define(name: PropertyKey, read: Written["read"], fixed: boolean): void {
    this.set(name, read, fixed ? Infinity : this.setups.latest, undefined);
  }

  delete(name: PropertyKey): void {
    this.entries?.delete(name);
  }

  reset(): void {
    for (const [name, { after }] of this.entries ?? []) if (after !== Infinity) this.delete(name);
  }

  private set(name: PropertyKey, read: Written["read"], after: number, writer: Preset | undefined): void {
    const { mimics } = this.setups;
    const mimicked =
      mimics.length === 0
        ? undefined
        : new Map(mimics.map(originOf).map((origin) => [origin, descriptorOf(origin, name)?.value]));
    if (writer !== undefined && mimics.includes(writer)) mimicked!.set(originOf(writer), TOOK_THE_WRITE);
    (this.entries ??= new Map()).set(name, { read, after, mimicked });
  }

  private becameMethod(name: PropertyKey, { after }: Written): boolean {
    const member = this.setups.members.get(name);
    return member !== undefined && member.calledAt > after && member.settled !== "property";
  }
}

function originOf(preset: Preset): unknown {
  return (preset.answer as Partial<Mimics>).origin;
}

function isLater(preset: Preset, name: PropertyKey, { after, mimicked }: Written): boolean {
  const origin = originOf(preset);
  return (
    preset.order > after ||
    (mimicked?.has(origin) === true && !Object.is(mimicked.get(origin), descriptorOf(origin, name)?.value))
  );
}
