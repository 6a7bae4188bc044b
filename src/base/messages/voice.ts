/** What differs between the app, the command and the library when they say the same thing. */
export interface Voice {
  /** A setting's name: its label in the app, its property name elsewhere. */
  setting(key: string): string;
  /** A setting's value, such as a system, likewise. */
  value(key: string, value: unknown): string;
  /** Picks the advice that this user can follow. The library's is the command's unless it has its own. */
  advice(ways: { readonly app: string; readonly command: string; readonly library?: string }): string;
}

export const COMMAND_VOICE: Voice = {
  setting: (key) => key,
  value: (_, value) => String(value),
  advice: ({ command }) => command,
};

export const LIBRARY_VOICE: Voice = { ...COMMAND_VOICE, advice: ({ command, library }) => library ?? command };

/** Words for each code, from its values. They have no final full stop. */
export type Catalogue = Record<string, (values: never, voice: Voice) => string>;
