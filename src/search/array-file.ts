// The snapshot's file format: plain data that contains large typed arrays, written and read without copying them. The
// file is a sequence of blocks, each preceded by its length and checksum: a header, the data without its arrays, then
// one block for each array.
import { type FileHandle, open } from "node:fs/promises";
import { DefaultDeserializer, DefaultSerializer, deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";

const arrayTypes = [Uint8Array, Int32Array, Uint32Array];

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => new Uint8Array(buffer, byteOffset, byteLength);

class ArraySerializer extends DefaultSerializer {
  readonly arrays: Uint8Array[] = [];

  _writeHostObject(array: Uint8Array | Int32Array | Uint32Array): void {
    this.writeUint32(arrayTypes.findIndex((Type) => array instanceof Type));
    this.writeUint32(array.length);
    this.arrays.push(bytesOf(array));
  }
}

/** Allocates each array empty. The caller fills them from the blocks that follow. */
class ArrayDeserializer extends DefaultDeserializer {
  readonly arrays: Uint8Array[] = [];

  _readHostObject(): ArrayBufferView {
    const array = new (arrayTypes[this.readUint32()] ?? Uint8Array)(this.readUint32());
    this.arrays.push(bytesOf(array));
    return array;
  }
}

/** Arrays have room to grow. Zeros at their end are not written, and so take no memory once read. */
function trimTrailingZeros(bytes: Uint8Array): Uint8Array {
  const zeros = Buffer.alloc(4096);
  let end = bytes.length;
  while (end >= zeros.length && zeros.equals(bytes.subarray(end - zeros.length, end))) end -= zeros.length;
  return bytes.subarray(0, end);
}

export async function writeArrayFile(path: string, header: unknown, content: unknown): Promise<void> {
  const serializer = new ArraySerializer();
  serializer.writeHeader();
  serializer.writeValue(content);
  const file = await open(path, "wx", 0o600);
  try {
    for (const block of [serialize(header), serializer.releaseBuffer(), ...serializer.arrays.map(trimTrailingZeros)]) {
      await file.writeFile(bytesOf(Uint32Array.of(block.length, blockChecksum(block))));
      await file.writeFile(block);
    }
  } finally {
    await file.close();
  }
}

/** Never 0 for an empty block, so that a run of zeros in a damaged file is not taken for a valid block. */
const blockChecksum = (block: Uint8Array) => (block.length > 0 ? crc32(block) : 1);

async function readBlock(file: FileHandle, target?: Uint8Array): Promise<Uint8Array> {
  const blockHeader = new Uint32Array(2);
  await file.read(bytesOf(blockHeader));
  const [length = 0, checksum] = blockHeader;
  if (length > (target?.length ?? (await file.stat()).size)) throw new Error("A block is too long.");
  const block = target?.subarray(0, length) ?? new Uint8Array(length);
  const { bytesRead } = await file.read(block);
  if (bytesRead !== length || blockChecksum(block) !== checksum) throw new Error("A block is damaged.");
  return block;
}

export async function readArrayFileHeader<Header>(path: string): Promise<Header> {
  const file = await open(path);
  return readBlock(file)
    .then(deserialize)
    .finally(() => file.close());
}

/** Returns undefined if `isUsable` rejects the header. Throws if the file is damaged. */
export async function readArrayFile<Header, Content>(path: string, isUsable: (header: Header) => Promise<boolean>) {
  const file = await open(path);
  try {
    const header: Header = deserialize(await readBlock(file));
    if (!(await isUsable(header))) return undefined;
    const deserializer = new ArrayDeserializer(await readBlock(file));
    deserializer.readHeader();
    const content: Content = deserializer.readValue();
    for (const array of deserializer.arrays) await readBlock(file, array);
    return { header, content };
  } finally {
    await file.close();
  }
}
