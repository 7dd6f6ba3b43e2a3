// Times of day, in Montréal.

/** Nanoseconds since midnight: a whole number, far below 2^53. A time of the evening before is negative. */
export type Time = number;

export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
export const DAY = 24 * 60 * MINUTE;

/** `fraction` is the digits after the decimal mark. Undefined for a time that does not exist. */
export function timeAt(hours: number, minutes: number, seconds = 0, fraction = ""): Time | undefined {
  if (!(hours < 24 && minutes < 60 && seconds < 60)) return undefined;
  return (hours * 60 + minutes) * MINUTE + seconds * SECOND + Number(fraction.padEnd(9, "0").slice(0, 9));
}

/** `14:57:00`, with as many decimals as it has. */
export function timeText(time: Time): string {
  if (time < 0) return timeText(time + DAY);
  const nanoseconds = time % SECOND;
  const whole = new Date((time - nanoseconds) / 1e6).toISOString().slice(11, 19);
  return nanoseconds === 0 ? whole : `${whole}.${`${nanoseconds}`.padStart(9, "0").replace(/0+$/, "")}`;
}
