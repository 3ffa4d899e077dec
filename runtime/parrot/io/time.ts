import { now, sleep } from '../../host/clock.js';
import { plainArrayOf } from '../aggregates/sized-array.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger } from '../scalars/scalar.js';

const MINUTE = 60_000;
const DAY = 86_400_000;

export function currentTime(): number {
  return now() / 1000;
}

export function currentSecond(): number {
  return Math.floor(currentTime());
}

export function sleepSeconds(seconds: Int): void {
  if (seconds < 0) fail('NEG_SLEEP', 'Cannot go back in time');
  sleep(Number(seconds) * 1000);
}

/** A date whose UTC fields show the time in a zone, and whether that is summer time. */
function inZone(seconds: Int, isLocal: boolean): [date: Date, isSummer: boolean] {
  const date = new Date(Number(seconds) * 1000);
  if (Number.isNaN(date.getTime())) fail('E_ValueError', 'time out of range');
  if (!isLocal) return [date, false];
  const offsets = [0, 6].map((month) => new Date(date.getFullYear(), month).getTimezoneOffset());
  const offset = date.getTimezoneOffset();
  return [new Date(date.getTime() - offset * MINUTE), offset < Math.max(...offsets)];
}

/** As C's `asctime`, with the NUL that Parrot leaves on it. */
export function formatTime(seconds: Int, isLocal: boolean): string {
  const [date] = inZone(seconds, isLocal);
  const [weekday, day, month, , time] = date.toUTCString().split(/,? /);
  const year = date.getUTCFullYear();
  return `${weekday} ${month} ${day.replace(/^0/, ' ')} ${time} ${year}\n\0`;
}

/** The fields are those of tm.pasm. */
export function decodeTime(seconds: Int, isLocal: boolean): Pmc {
  const [date, isSummer] = inZone(seconds, isLocal);
  const fields = [
    date.getUTCSeconds(),
    date.getUTCMinutes(),
    date.getUTCHours(),
    date.getUTCDate(),
    date.getUTCMonth() + 1,
    date.getUTCFullYear(),
    date.getUTCDay(),
    (date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY,
    isSummer ? 1 : 0,
  ];
  return plainArrayOf(fields.map((field) => boxInteger(field)));
}
