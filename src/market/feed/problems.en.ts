import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { FeedFacts, RecordPlace } from "./problems.js";

const { count, quote } = ENGLISH_FORMATS;

const recordAt = ({ record, offset, packet }: RecordPlace): string =>
  `Record ${record}, at byte ${offset}${packet ? ` in packet ${packet}` : ""},`;

const VERSIONS = "Versions D7 and D8 are read, and D4 for swap futures.";

const DAMAGE = {
  cut: "is cut short. Copy the file again once the capture has stopped, and capture whole packets",
  length: "states a length that it cannot have. The file is damaged: copy it again",
  fragment: "is a fragment of one of the feed's, and fragments are not joined. Capture where its packets arrive whole",
};

export const feedMessages: Messages<FeedFacts> = {
  "capture-format": ({ linkType }) =>
    linkType === undefined
      ? "This capture is in the pcapng format. Save it as a classic pcap file, as editcap -F pcap does."
      : `This capture has link type ${linkType}, and only Ethernet (1) and those of tcpdump -i any (113 and 276) are read. Capture on the network card itself.`,
  "capture-packet": ({ damage, packet, offset }) => `Packet ${packet}, at byte ${offset}, ${DAMAGE[damage]}.`,
  "capture-other-packets": (facts) =>
    `Packets skipped because they are not the feed over IPv4 and UDP: ${count(facts.count)}.`,
  "feed-record-cut": (facts) =>
    `${recordAt(facts)} is cut: it has no ${facts.lacks} at its ${facts.lacks === "STX" ? "start" : "end"}. Copy the capture again, whole.`,
  "feed-header": (facts) =>
    `${recordAt(facts)} starts with ${quote(facts.value)}, which is no header for its type. ${VERSIONS}`,
  "feed-length": (facts) =>
    `${recordAt(facts)} has ${count(facts.found)} bytes, and type ${facts.type} has ${facts.expected.join(" or ")}. ${VERSIONS}`,
  "feed-field": (facts) =>
    `${recordAt(facts)} of type ${facts.type}, cannot have ${quote(facts.value)} in its field ${facts.field}. The capture is damaged: copy it again.`,
  "feed-gap": ({ destination, from, to }) =>
    `There is a gap in the sequence${destination && ` sent to ${destination}`}: ${from === to ? `number ${from} is` : `numbers ${from} to ${to} are`} missing. Trades, quotes or prices may have been lost.`,
  "feed-no-summaries": () =>
    "The capture has no end-of-day summary with a BAX or CRA price. Capture the feed until those are sent.",
};
