// A classic pcap file of Ethernet frames, or of Linux's own, to the payloads of its UDP packets.

import { Refusal } from "../../shared/problems/problem.js";
import { ETX, type Payload, type Splitter, STX } from "./payloads.js";
import type { PacketDamage } from "./problems.js";

const FILE_HEADER = { length: 24, linkTypeAt: 20 };
const PACKET_HEADER = { length: 16, capturedAt: 8 };
const LONGEST_PACKET = 2 ** 18;
const ETHERNET = { length: 14, typeAt: 12 };
/** By link type, the header before each packet. `tcpdump -i any` writes the last two. */
const LINKS = new Map([
  [1, ETHERNET],
  [113, { length: 16, typeAt: 14 }],
  [276, { length: 20, typeAt: 0 }],
]);
const VLAN = { types: [0x8100, 0x88a8], length: 4, typeAt: 2 };
const IPV4 = 0x0800;
const IP = {
  shortest: 20,
  fragmentAt: 6,
  moreFragments: 0x2000,
  fragmentOffset: 0x1fff,
  protocolAt: 9,
  udp: 17,
  destinationAt: 16,
};
const UDP = { length: 8, portAt: 2, lengthAt: 4 };

/** The first byte of the magic number, which is the same for times in microseconds and in nanoseconds. */
const BIG_ENDIAN = 0xa1;

export class PcapPackets implements Splitter {
  /** Those that carried something other than the feed. */
  otherPackets = 0;
  #packet = 0;
  #isLittleEndian = true;
  #link = ETHERNET;
  readonly #feedDestinations = new Set<string>();

  split(bytes: Uint8Array, offset: number, isLast: boolean, take: (payload: Payload) => void): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = offset === 0 ? this.#readFileHeader(view) : 0;
    while (offset + at > 0 && at + PACKET_HEADER.length <= bytes.length) {
      const start = at + PACKET_HEADER.length;
      const length = view.getUint32(at + PACKET_HEADER.capturedAt, this.#isLittleEndian);
      if (length > LONGEST_PACKET) throw damaged("length", this.#packet + 1, offset + at);
      if (start + length > bytes.length) break;
      this.#packet++;
      const payload = this.#payloadOf(bytes.subarray(start, start + length), offset + start);
      if (payload) take(payload);
      else this.otherPackets++;
      at = start + length;
    }
    if (isLast && at < bytes.length) throw damaged("cut", this.#packet + 1, offset + at);
    return at;
  }

  /** Gives its length, or 0 if it is not yet all there. */
  #readFileHeader(view: DataView): number {
    if (view.byteLength < FILE_HEADER.length) return 0;
    this.#isLittleEndian = view.getUint8(0) !== BIG_ENDIAN;
    const linkType = view.getUint32(FILE_HEADER.linkTypeAt, this.#isLittleEndian) & 0xffff;
    const link = LINKS.get(linkType);
    if (!link) throw new Refusal("capture-format", { linkType });
    this.#link = link;
    return FILE_HEADER.length;
  }

  /** Undefined for a packet that is not the feed's. */
  #payloadOf(frame: Uint8Array, offset: number): Payload | undefined {
    const refuse = (damage: PacketDamage) => damaged(damage, this.#packet, offset - PACKET_HEADER.length);
    const byteAt = (at: number): number => {
      const byte = frame[at];
      if (byte === undefined) throw refuse("cut");
      return byte;
    };
    const wordAt = (at: number): number => byteAt(at) * 256 + byteAt(at + 1);

    let [type, ip] = [wordAt(this.#link.typeAt), this.#link.length];
    while (VLAN.types.includes(type)) [type, ip] = [wordAt(ip + VLAN.typeAt), ip + VLAN.length];
    if (type !== IPV4 || byteAt(ip + IP.protocolAt) !== IP.udp) return undefined;
    const udp = ip + 4 * (byteAt(ip) & 0x0f);
    const fragment = wordAt(ip + IP.fragmentAt);
    // Only a first fragment has a port, so a later one is known by its bytes alone.
    if (fragment & IP.fragmentOffset) {
      if (looksLikeTheFeed(frame.subarray(udp))) throw refuse("fragment");
      return undefined;
    }
    const [start, end] = [udp + UDP.length, udp + wordAt(udp + UDP.lengthAt)];
    if (udp - ip < IP.shortest || end < start) throw refuse("length");

    const address = [0, 1, 2, 3].map((index) => byteAt(ip + IP.destinationAt + index)).join(".");
    const destination = `${address}:${wordAt(udp + UDP.portAt)}`;
    const bytes = frame.subarray(start, end);
    if (!this.#feedDestinations.has(destination) && !looksLikeTheFeed(bytes)) return undefined;
    if (fragment & IP.moreFragments) throw refuse("fragment");
    if (end > frame.length) throw refuse("cut");
    this.#feedDestinations.add(destination);
    return { bytes, offset: offset + start, packet: this.#packet, destination };
  }
}

/** One matching end is enough, so that a packet that is damaged at the other end is refused and not skipped. */
function looksLikeTheFeed(bytes: Uint8Array): boolean {
  const isText = bytes.subarray(1, 9).every((byte) => byte >= 0x20 && byte < 0x7f);
  return isText && (bytes[0] === STX || bytes.at(-1) === ETX);
}

const damaged = (damage: PacketDamage, packet: number, offset: number): Refusal =>
  new Refusal("capture-packet", { damage, packet, offset });
