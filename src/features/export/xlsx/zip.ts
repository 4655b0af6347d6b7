// As much of the zip format as a workbook needs. The platform does the compressing.

/** A file in the archive, already compressed. */
export interface ZipEntry {
  name: string
  checksum: number
  size: number
  packed: Blob
}

export interface EntryWriter {
  /** Must be awaited before the next. */
  write(text: string): Promise<void>
  close(): Promise<ZipEntry>
}

/** Sizes are 32-bit numbers. The extension for larger ones is not read by every spreadsheet. */
function checkSize(bytes: number): number {
  if (bytes < 2 ** 32 - 1) return bytes
  throw new RangeError('The file would hold more than 4 GB. Export fewer rows or columns.')
}

const crcTable = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
  return crc
})

function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8)
  return ~crc >>> 0
}

const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text)

const blockSize = 2 ** 20

/** A browser keeps blobs outside the page's memory. They are large, since joining thousands would block the page. */
async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Blob> {
  const pieces: Blob[] = []
  const reader = stream.getReader()
  const block = new Uint8Array(blockSize)
  let filled = 0
  for (let next; !(next = await reader.read()).done;) {
    if (filled + next.value.length > blockSize) {
      pieces.push(new Blob([block.subarray(0, filled), next.value]))
      filled = 0
    } else {
      block.set(next.value, filled)
      filled += next.value.length
    }
  }
  return new Blob([...pieces, block.subarray(0, filled)])
}

export function openEntry(name: string): EntryWriter {
  const { readable, writable } = new CompressionStream('deflate-raw')
  const writer = writable.getWriter()
  const packed = collect(readable)
  const encoder = new TextEncoder()
  // One buffer serves every piece, since the collector is slow to free a new one for each.
  let buffer = new Uint8Array()
  let checksum = 0
  let size = 0
  return {
    write(text) {
      // A UTF-16 unit takes at most three bytes.
      if (buffer.length < text.length * 3) buffer = new Uint8Array(text.length * 4)
      const bytes = buffer.subarray(0, encoder.encodeInto(text, buffer).written)
      checksum = crc32(bytes, checksum)
      size = checkSize(size + bytes.length)
      return writer.write(bytes)
    },
    async close() {
      await writer.close()
      return { name, checksum, size, packed: await packed }
    },
  }
}

export async function entryOf(name: string, text: string): Promise<ZipEntry> {
  const entry = openEntry(name)
  await entry.write(text)
  return entry.close()
}

/** Numbers of 16 bits, as the format's headers hold them on every machine. */
const words = (...values: number[]): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(values.flatMap((value) => [value & 0xff, value >>> 8]))
const long = (value: number): number[] => [checkSize(value) & 0xffff, value >>> 16]

const version = 20
const deflate = 8
/** 1980-01-01, the earliest there is, so that the same rows give the same file. */
const date = 0x21

export function toZip(entries: ZipEntry[], type: string): Blob {
  const files: BlobPart[] = []
  const directory: BlobPart[] = []
  let offset = 0
  for (const { name, checksum, size, packed } of entries) {
    const path = encode(name)
    const sizes = [checksum & 0xffff, checksum >>> 16, ...long(packed.size), ...long(size)]
    const shared = [version, 0, deflate, 0, date, ...sizes, path.length, 0]
    const header = words(...long(0x04034b50), ...shared)
    files.push(header, path, packed)
    directory.push(words(...long(0x02014b50), version, ...shared, 0, 0, 0, 0, 0, ...long(offset)), path)
    offset += header.length + path.length + packed.size
  }
  const listing = new Blob(directory)
  const { length } = entries
  const end = words(...long(0x06054b50), 0, 0, length, length, ...long(listing.size), ...long(offset), 0)
  return new Blob([...files, listing, end], { type })
}
