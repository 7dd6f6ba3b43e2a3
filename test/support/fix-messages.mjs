// Writes FIX messages, with the length and the checksum that the standard asks for.

/** `fields` is the body, with `|` between its fields, or a list of them. */
export function fixMessage(fields, { version = "FIX.4.4", separator = "\x01", encoding = "utf8" } = {}) {
  const body = (Array.isArray(fields) ? fields : fields.split("|")).map((field) => `${field}\x01`).join("");
  const counted = `8=${version}\x019=${Buffer.byteLength(body, encoding)}\x01${body}`;
  const sum = Buffer.from(counted, encoding).reduce((total, byte) => total + byte, 0);
  return `${counted}10=${`${sum % 256}`.padStart(3, "0")}\x01`.replaceAll("\x01", separator);
}

/** One message to a line, numbered from 1. A body that has its own number keeps it, and the count goes on without it. */
export function fixLog(bodies, options) {
  let number = 0;
  const numbered = (body) => (/\|34=/.test(body) ? body : body.replace(/^35=\w+/, `$&|34=${++number}`));
  const addressed = (body) => (/\|49=/.test(body) ? body : body.replace(/^35=\w+/, "$&|49=CDCC|56=FIRM"));
  return bodies.map((body) => `${fixMessage(addressed(numbered(body)), options)}\n`).join("");
}
