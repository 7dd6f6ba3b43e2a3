import { feedMessages } from "../../../src/market/feed/problems.en.js";
import { bare, framed, option, packet, pcap, trade } from "../../support/captures.mjs";
import { testProblems } from "../../support/problem-documented.js";
import { given } from "../../support/problem-examples.js";

const RECORD = trade("14:59:00", "CRAU24", "95.395", 10);

const capture = (content) => given({ "prices.csv": content });

const examples = {
  "capture-format": capture(Buffer.from("0a0d0d0a1c0000004d3c2b1a01000000", "hex")),
  "capture-packet": capture(pcap([RECORD]).subarray(0, -1)),
  "capture-other-packets": capture(Buffer.concat([pcap([RECORD]), packet("hello", { protocol: 6 })])),
  "feed-record-cut": capture(bare([RECORD]).subarray(0, -1)),
  "feed-header": capture("\x02000001CF145900\x03"),
  "feed-length": capture(pcap([RECORD.slice(0, -1)])),
  "feed-field": capture(bare([RECORD.replace("U24", "A24")])),
  "feed-gap": capture(framed(RECORD, 1) + framed(option("15:00:00"), 5)),
  "feed-no-summaries": capture(bare([RECORD])),
};

testProblems(feedMessages, examples);
