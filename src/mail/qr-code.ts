import { crc32, deflateSync } from 'node:zlib';
import { encode } from 'uqr';

const PIXELS_PER_MODULE = 10;
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const EIGHT_BIT_GREY = Buffer.from([8, 0, 0, 0, 0]);

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

/** As a PNG, because mail programs do not show SVG. */
export function qrCodePng(text: string): Buffer {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const enlarged = <Item>(item: Item): Item[] => Array(PIXELS_PER_MODULE).fill(item);
  // Each line of pixels starts with the number of its filter, which is none.
  const lines = data.flatMap((row) => enlarged(Buffer.from([0, ...row.flatMap((dark) => enlarged(dark ? 0 : 255))])));
  const side = uint32(size * PIXELS_PER_MODULE);
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk('IHDR', side, side, EIGHT_BIT_GREY),
    chunk('IDAT', deflateSync(Buffer.concat(lines))),
    chunk('IEND'),
  ]);
}
