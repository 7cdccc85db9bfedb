/** Twenty years of half hours, the most that can be read from files, come to under 3 MB. */
export const MAX_UNPACKED_BYTES = 4 * 2 ** 20;

/** Fed a little at a time, so that data made to expand a thousandfold is stopped early. */
const FEED_BYTES = 1024;

export class TooLarge extends Error {}

function streamOf(bytes: Uint8Array<ArrayBuffer>, step: number): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller): void {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + step));
      else controller.close();
      at += step;
    },
  });
}

/** Text as zlib in base64url. The zlib wrapper has a checksum, so a changed character cannot become a changed reading. */
export async function pack(text: string): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  const packed = streamOf(bytes, bytes.length).pipeThrough(new CompressionStream('deflate'));
  const binary = Array.from(new Uint8Array(await new Response(packed).arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  );
  return btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

/** Throws TooLarge, or any other error for damaged data. */
export async function unpack(data: string): Promise<string> {
  if (data.length > MAX_UNPACKED_BYTES) throw new TooLarge();
  const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  const reader = streamOf(bytes, FEED_BYTES).pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MAX_UNPACKED_BYTES) {
      await reader.cancel();
      throw new TooLarge();
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text;
}
