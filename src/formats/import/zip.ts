import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { counted } from '../../lib/messages.ts';
import { LimitError, LIMITS, MEGABYTE } from './catalog.ts';
import { startsWith } from './decode.ts';

export interface UnzippedFile {
  name: string;
  bytes: Uint8Array;
}

/** A chunk this small unpacks to 16 MB at most, so a zip that lies about its sizes is caught early. */
const CHUNK = 16 * 1024;

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0x50, 0x4b, 5, 6]);

/** Folders, and the files that macOS and Windows add. */
const isLitter = (name: string) =>
  /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|$)/.test(name);

/** Unpacks zips, within one allowance for them all. */
export function createUnzipper(): (zip: Uint8Array) => UnzippedFile[] {
  let bytesLeft = LIMITS.unpackedMegabytes * MEGABYTE;
  let filesLeft = LIMITS.files;

  function listSizes(zip: Uint8Array): Map<string, number> {
    const sizes = new Map<string, number>();
    const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
      if (--filesLeft < 0) {
        throw new LimitError(`The zip has more than ${counted(LIMITS.files, 'file')}, the limit.`);
      }
      if (isLitter(name)) return false;
      if ((bytesLeft -= originalSize) < 0 || originalSize > LIMITS.megabytes * MEGABYTE) {
        throw new LimitError(
          `The zip unpacks to more than the limit: ${LIMITS.unpackedMegabytes} MB, and ${LIMITS.megabytes} MB a file.`,
        );
      }
      sizes.set(name, originalSize);
      return false;
    };
    unzipSync(zip, { filter });
    return sizes;
  }

  function unpack(zip: Uint8Array): UnzippedFile[] {
    const sizes = listSizes(zip);
    const entries: UnzippedFile[] = [];
    const stream = new Unzip((file) => {
      const size = sizes.get(file.name);
      if (size === undefined) return;
      sizes.delete(file.name);
      const bytes = new Uint8Array(size);
      let filled = 0;
      file.ondata = (error, chunk, final) => {
        if (error) throw error;
        // This throws if there is more than was declared.
        bytes.set(chunk, filled);
        filled += chunk.length;
        if (final && filled === size)
          entries.push({ name: file.name.replaceAll('\\', '/'), bytes });
      };
      file.start();
    });
    const expected = sizes.size;
    stream.register(UnzipInflate);
    for (let at = 0; at < zip.length; at += CHUNK) {
      stream.push(zip.subarray(at, at + CHUNK), at + CHUNK >= zip.length);
    }
    if (entries.length < expected) throw new Error('Files are missing.');
    return entries;
  }

  return (zip) => {
    try {
      return unpack(zip);
    } catch (cause) {
      if (cause instanceof LimitError) throw cause;
      throw new Error('The zip is damaged, cut short or locked with a password.', { cause });
    }
  };
}
