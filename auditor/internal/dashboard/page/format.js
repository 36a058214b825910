// Numbers and times as people read them.

const relativeTime = new Intl.RelativeTimeFormat("en", { style: "short" });

/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
const units = [["day", 86400], ["hour", 3600], ["minute", 60], ["second", 1]];

/** How far the auditor's clock is ahead of the browser's, in milliseconds. */
let skew = 0;

/** @param {string} now The auditor's time. */
export function setClock(now) {
  skew = Date.parse(now) - Date.now();
}

/** A dev chain's clock runs ahead, so a past event may bear a time still to come.
 * @param {string} time
 * @param {boolean} future */
export function relative(time, future) {
  const seconds = secondsUntil(time);
  if (future && seconds < 1) return "now";
  if (!future && seconds > -120) return "just now";
  const [unit, size] = units.find(([, size]) => Math.abs(seconds) >= 2 * size) ?? ["second", 1];
  return relativeTime.format(Math.round(seconds / size), unit).replace(".", "");
}

/** @param {string} time */
export const secondsUntil = (time) => (Date.parse(time) - Date.now() - skew) / 1000;

const clock = new Intl.DateTimeFormat("en-GB", {
  year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit", second: "2-digit", hourCycle: "h23", timeZoneName: "shortOffset",
});

/** In the reader's zone, which it names, and in an order that no country reads otherwise.
 * @param {string} time */
export function absolute(time, withSeconds = false) {
  const part = Object.fromEntries(clock.formatToParts(new Date(time)).map(({ type, value }) => [type, value]));
  const zone = part.timeZoneName.replace("GMT", "UTC").replace(/\+0$/, "");
  return `${part.year}-${part.month}-${part.day} ${part.hour}:${part.minute}${withSeconds ? `:${part.second}` : ""} ${zone}`;
}

const plain = new Intl.NumberFormat("en");

/** @param {number} n */
export const number = (n) => plain.format(n);

/** @param {number} n */
export const compact = (n) => n.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 });

/** @param {number} n @param {string} noun */
export const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

/** @param {number} seconds */
export function period(seconds) {
  const [unit, size] = units.find(([, size]) => seconds % size === 0) ?? ["second", 1];
  return count(seconds / size, unit);
}

/** Rounds down, so that no more time is promised than there is.
 * @param {number} seconds */
export function roughly(seconds) {
  const year = 366 * 86400;
  if (seconds >= 3 * year) return count(Math.floor(seconds / year), "year");
  const [unit, size] = units.find(([, size]) => seconds >= 2 * size) ?? ["second", 1];
  return count(Math.floor(seconds / size), unit);
}

/** @param {number} n */
export function bytes(n) {
  const power = Math.min(5, Math.floor(Math.log2(Math.max(n, 1)) / 10));
  return `${(n / 1024 ** power).toFixed(power ? 1 : 0)} ${["B", "KiB", "MiB", "GiB", "TiB", "PiB"][power]}`;
}

/** Rounds down, so that only certainty reads as 100%.
 * @param {number} share */
export const percent = (share) => `${Math.floor(share * 1000) / 10}%`;

/** @param {string} hex */
export const short = (hex) => `${hex.slice(0, 10)}…${hex.slice(-4)}`;
