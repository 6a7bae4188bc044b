import { type Message, phrase, placed } from './messages/message.ts';
import type { Voice } from './messages/voice.ts';

/** Something wrong with what the user gave. Its `message` is fit to show as it is, by default in the command's voice. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    readonly said: Message,
    voice?: Voice,
  ) {
    super(phrase(said, voice));
  }
}

export function messageOf(error: unknown, voice?: Voice): string {
  if (error instanceof InputError) return phrase(error.said, voice);
  return error instanceof Error ? error.message : String(error);
}

/** Runs `read`, and puts `place` before the message of any InputError from it. */
export function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(place, error.said)) : error;
  }
}
