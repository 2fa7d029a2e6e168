/** Why a playable is being updated. */
export enum PlayableUpdateReason {
  /** Its own setup is about to answer. */
  OwnSetupWouldBePlayed = 0,
  /** Its setup matches the interaction, but does not answer it. */
  OtherSetupWouldBePlayed = 1,
}

/** Decides whether a setup that matches an interaction may answer it. */
export interface IPlayable {
  isPlayable(): boolean;
  /** Called for each interaction that the setup matches, once it is known which setup answers. */
  update(reason: PlayableUpdateReason): void;
}
