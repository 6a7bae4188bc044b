import type { Catalogue } from './voice.ts';

export const FILES = {
  zip_damaged: ({ cause }: { cause: string }) => `the zip is damaged: ${cause}`,
  zip_too_large: ({ maxBytes }: { maxBytes: number }) =>
    `it is over ${Math.round(maxBytes / 1e6)} MB once unpacked, the limit for such a file`,
} satisfies Catalogue;
