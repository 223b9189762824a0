// A file of plain data with large typed arrays in it, which go to and from the disk without a copy being made.
// It is a row of blocks, each after its length and checksum: a heading, the data less its arrays, and the arrays.
import { type FileHandle, open } from "node:fs/promises";
import { DefaultDeserializer, DefaultSerializer, deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";

const arrayTypes = [Uint8Array, Int32Array, Uint32Array];

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => new Uint8Array(buffer, byteOffset, byteLength);

class Packer extends DefaultSerializer {
  readonly arrays: Uint8Array[] = [];

  _writeHostObject(array: Uint8Array | Int32Array | Uint32Array): void {
    this.writeUint32(arrayTypes.findIndex((Type) => array instanceof Type));
    this.writeUint32(array.length);
    this.arrays.push(bytesOf(array));
  }
}

/** Makes the arrays empty, to be filled from the blocks that follow. */
class Unpacker extends DefaultDeserializer {
  readonly arrays: Uint8Array[] = [];

  _readHostObject(): ArrayBufferView {
    const array = new (arrayTypes[this.readUint32()] ?? Uint8Array)(this.readUint32());
    this.arrays.push(bytesOf(array));
    return array;
  }
}

/** Arrays have room to grow. Zeros at their end are not written, and so take no memory once read. */
function trimmed(bytes: Uint8Array): Uint8Array {
  const zeros = Buffer.alloc(4096);
  let end = bytes.length;
  while (end >= zeros.length && zeros.equals(bytes.subarray(end - zeros.length, end))) end -= zeros.length;
  return bytes.subarray(0, end);
}

export async function writeArrayFile(path: string, heading: unknown, content: unknown): Promise<void> {
  const packer = new Packer();
  packer.writeHeader();
  packer.writeValue(content);
  const file = await open(path, "wx", 0o600);
  try {
    for (const block of [serialize(heading), packer.releaseBuffer(), ...packer.arrays.map(trimmed)]) {
      await file.writeFile(bytesOf(Uint32Array.of(block.length, checksumOf(block))));
      await file.writeFile(block);
    }
  } finally {
    await file.close();
  }
}

/** Never 0 for an empty block, so that a stretch of zeros does not pass for one. */
const checksumOf = (block: Uint8Array) => (block.length > 0 ? crc32(block) : 1);

async function readBlock(file: FileHandle, room?: Uint8Array): Promise<Uint8Array> {
  const label = new Uint32Array(2);
  await file.read(bytesOf(label));
  const [length = 0, checksum] = label;
  if (length > (room?.length ?? (await file.stat()).size)) throw new Error("A block is too long.");
  const block = room?.subarray(0, length) ?? new Uint8Array(length);
  const { bytesRead } = await file.read(block);
  if (bytesRead !== length || checksumOf(block) !== checksum) throw new Error("A block is damaged.");
  return block;
}

export async function readHeading<Heading>(path: string): Promise<Heading> {
  const file = await open(path);
  return readBlock(file)
    .then(deserialize)
    .finally(() => file.close());
}

/** Nothing if the heading does not fit. It fails on a damaged file, so what it gives is what was written. */
export async function readArrayFile<Heading, Content>(path: string, fits: (heading: Heading) => Promise<boolean>) {
  const file = await open(path);
  try {
    const heading: Heading = deserialize(await readBlock(file));
    if (!(await fits(heading))) return undefined;
    const unpacker = new Unpacker(await readBlock(file));
    unpacker.readHeader();
    const content: Content = unpacker.readValue();
    for (const array of unpacker.arrays) await readBlock(file, array);
    return { heading, content };
  } finally {
    await file.close();
  }
}
