import type { Peer } from "../history/peer";
import type { PresetPlayer } from "../setups/preset-player";
import { Spies } from "../spies/spies";
import type { ISpyAdapter } from "../spies/spy-adapter";
import { SpyOverrides } from "../spies/spy-overrides";
import { TypeDiscovery } from "./type-discovery";
import { WrittenValues } from "./written-values";

/** What a mock knows and keeps of its members. The route and the proxy both work on it. */
export class Members {
  readonly discovery: TypeDiscovery;
  readonly overrides: SpyOverrides;
  readonly spies: Spies;
  readonly written: WrittenValues;

  constructor(peer: Peer, player: PresetPlayer, adapter: ISpyAdapter | undefined) {
    const { lifecycle, options, setups } = peer;
    this.discovery = lifecycle.own(new TypeDiscovery(options, setups));
    this.overrides = lifecycle.own(new SpyOverrides(lifecycle));
    this.spies = new Spies(peer, this.overrides, adapter);
    this.written = lifecycle.own(new WrittenValues(setups, player, this.spies));
  }
}
