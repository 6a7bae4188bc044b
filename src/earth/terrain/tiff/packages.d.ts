declare module 'lerc' {
  const Lerc: {
    decode(
      bytes: ArrayBufferLike,
      options: { returnPixelInterleavedDims: boolean },
    ): { pixels: ArrayBufferView[]; mask: Uint8Array | null };
  };
  export default Lerc;
}
