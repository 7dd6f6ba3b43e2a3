import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { reconciliation } from "../outputs/words.en.js";
import type { ClientFacts } from "./problems.js";

const { count, list, quoted } = ENGLISH_FORMATS;

export const clientMessages: Messages<ClientFacts> = {
  "clients-several-members": ({ members }) => [
    `Clients' confirmations are written for one member, and the book has ${count(members.length)}: ${quoted(members)}.`,
    "Give your member number.",
    "Name yours with --member.",
  ],
  "clients-withheld"({ breaks, hasFailedControl, notCompared, isNotFinal }) {
    const kinds = list(notCompared.map((kind) => reconciliation.kind[kind].toLowerCase()));
    const steps = [
      breaks > 0 && `Clear ${breaks === 1 ? "the break" : `the ${count(breaks)} breaks`}.`,
      hasFailedControl && "Find out why a control failed.",
      kinds && `Add what was not compared: ${kinds}.`,
      isNotFinal && "Close the open point not-final, with the final files and day T's official figures.",
    ];
    return `The clients' files and confirmations cannot be written yet. ${steps.filter(Boolean).join(" ")}`;
  },
};
