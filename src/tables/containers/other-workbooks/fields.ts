import { damaged } from "../workbook/refusals.js";

const UTF_16 = new TextDecoder("utf-16le", { ignoreBOM: true });

/** Reads the fields of a binary record in turn, and never past its end. */
export class RecordFields {
  #at = 0;

  constructor(private readonly view: DataView) {}

  /** Gives where the skipped bytes start. */
  skip(length: number): number {
    if (length > this.view.byteLength - this.#at) throw damaged();
    this.#at += length;
    return this.#at - length;
  }

  take(length: number): DataView {
    return new DataView(this.view.buffer, this.view.byteOffset + this.skip(length), length);
  }

  uint8(): number {
    return this.view.getUint8(this.skip(1));
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  float(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  string(): string {
    const length = this.uint32();
    return length === 0xffff_ffff ? "" : UTF_16.decode(this.take(2 * length));
  }

  /** Seven bits to a byte, whose top bit says that another follows. */
  varying(mostBytes: number): number {
    let value = 0;
    for (let index = 0; index < mostBytes; index++) {
      const byte = this.uint8();
      value += (byte & 0x7f) << (7 * index);
      if (byte < 0x80) return value;
    }
    throw damaged();
  }
}
