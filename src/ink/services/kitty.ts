/** What the kitty keyboard protocol can be asked to report. */
export const kittyFlags = {
  disambiguateEscapeCodes: 1,
  reportEventTypes: 2,
  reportAlternateKeys: 4,
  reportAllKeysAsEscapeCodes: 8,
  reportAssociatedText: 16,
} as const;

/** The bits of its modifiers. */
export const kittyModifiers = {
  shift: 1,
  alt: 2,
  ctrl: 4,
  super: 8,
  hyper: 16,
  meta: 32,
  capsLock: 64,
  numLock: 128,
} as const;

export type KittyFlagName = keyof typeof kittyFlags;

export type KittyKeyboardOptions = {
  /** Default: `"auto"`, which asks the terminal. */
  mode?: "auto" | "enabled" | "disabled";
  /** Default: `["disambiguateEscapeCodes"]`. */
  flags?: KittyFlagName[];
};
