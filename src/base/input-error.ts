import { type Message, message, phrase, placed } from './messages/message.ts';
import type { Voice } from './messages/voice.ts';

/** Something wrong with what the user gave. Its `message` is in the command's voice, and fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
  readonly said: Message;

  /** Text will do only where it names no setting, flag or control, and no code needs to tell it from other errors. */
  constructor(cause: Message | string) {
    const said = typeof cause === 'string' ? message('plain', { text: cause }) : cause;
    super(phrase(said));
    this.said = said;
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
