/**
 * Gives V8 flags to the workerd that Miniflare starts. workerd takes them only from the field
 * `v8Flags` of its configuration, which Miniflare 4 cannot set, so they are added to the encoded
 * message. https://capnproto.org/encoding.html has the layout.
 */
import { Runtime } from "miniflare";

const WORD = 8;
/** The place of `v8Flags` among the pointers of the struct `Config`. */
const V8_FLAGS = 2;
const LIST_POINTER = 1;
const OF_BYTES = 2;
const OF_POINTERS = 6;

/** Runs a job that starts workerd. An unknown flag stops workerd from starting. */
export async function withV8Flags<T>(flags: string[], job: () => Promise<T>): Promise<T> {
  // oxlint-disable-next-line typescript/unbound-method
  const { updateConfig } = Runtime.prototype;
  let given = false;
  Runtime.prototype.updateConfig = function (config, ...rest) {
    given = true;
    return updateConfig.call(this, addFlags(config, flags), ...rest);
  };
  try {
    const result = await job();
    if (!given) throw new Error("Miniflare started workerd without the V8 flags.");
    return result;
  } finally {
    Runtime.prototype.updateConfig = updateConfig;
  }
}

/** Appends a list of texts to the first segment, which begins with the pointer to `Config`. */
function addFlags(message: Buffer, flags: string[]): Buffer {
  const segments = message.readUInt32LE(0) + 1;
  const start = padded(4 * (1 + segments));
  const end = start + WORD * message.readUInt32LE(4);
  const texts = flags.map((flag) => Buffer.from(flag.padEnd(padded(flag.length + 1), "\0")));
  const added = Buffer.concat([Buffer.alloc(WORD * flags.length), ...texts]);
  const result = Buffer.concat([message.subarray(0, end), added, message.subarray(end)]);
  result.writeUInt32LE((end - start + added.length) / WORD, 4);

  const point = (from: number, to: number, elements: number, count: number): void => {
    result.writeInt32LE((((to - from) / WORD - 1) << 2) | LIST_POINTER, from);
    result.writeUInt32LE((count << 3) | elements, from + 4);
  };
  const config = start + WORD * (1 + (message.readInt32LE(start) >> 2));
  const pointers = config + WORD * message.readUInt16LE(start + 4);
  point(pointers + WORD * V8_FLAGS, end, OF_POINTERS, flags.length);
  let text = end + WORD * flags.length;
  flags.forEach((flag, n) => {
    point(end + WORD * n, text, OF_BYTES, flag.length + 1);
    text += texts[n]!.length;
  });
  return result;
}

function padded(bytes: number): number {
  return Math.ceil(bytes / WORD) * WORD;
}
