import { now, uptime as milliseconds } from '../../host/clock.js';
import { perInstance } from '../../host/host.js';
import { toInt } from '../../libc/casts.js';
import { List } from '../list.js';
import type { Value } from '../value.js';
import { BAD_RANGE, BAD_TYPE, complain, numberArgument, stringArgument } from './arguments.js';
import { type BuiltInTable, query } from './table.js';

const DAY = 24 * 60 * 60 * 1000;
const LAST_YEAR = 2997;

function padded(value: number, width = 2): string {
  return `${value}`.padStart(width, '0');
}

/** A day or a month that is out of range carries over. */
function midnight(year: number, month: number, day: number): Date {
  const moment = new Date(0);
  moment.setUTCFullYear(year, month - 1, day);
  return moment;
}

function calendarDay(moment: Date): Date {
  return midnight(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());
}

function dateArgument(builtIn: string, value: Value): Date {
  const fields = /^(\d\d)[^](\d\d)[^](\d{4})$/.exec(stringArgument(builtIn, value));
  if (!fields) complain(builtIn, BAD_TYPE);
  const [, day, month, year] = fields.map(Number);
  return midnight(year, month, day);
}

function formatDate(day: Date): string {
  const month = day.getUTCMonth() + 1;
  return `${padded(day.getUTCDate())}/${padded(month)}/${padded(day.getUTCFullYear(), 4)}`;
}

function formatTime(moment: Date): string {
  const fields = [moment.getHours(), moment.getMinutes(), moment.getSeconds()];
  return fields.map((field) => padded(field)).join(':');
}

export function date(): string {
  return formatDate(calendarDay(new Date(now())));
}

export function time(): string {
  return formatTime(new Date(now()));
}

/** By time zone, which a program may change. A format takes far longer to make than to use. */
const formats = perInstance(() => new Map<string, Intl.DateTimeFormat>());

function englishNames(moment: Date): Record<string, string> {
  const zone = moment.toTimeString().slice('hh:mm:ss '.length);
  const format =
    formats().get(zone) ??
    new Intl.DateTimeFormat('en-US', { weekday: 'long', month: 'long', timeZoneName: 'short' });
  formats().set(zone, format);
  return Object.fromEntries(format.formatToParts(moment).map(({ type, value }) => [type, value]));
}

export function timelist(): List {
  const moment = new Date(now());
  const { weekday, month: monthName, timeZoneName } = englishNames(moment);
  const [shortWeekday, shortMonth] = [weekday.slice(0, 3), monthName.slice(0, 3)];
  const today = calendarDay(moment);
  const [day, month, year] = formatDate(today).split('/');
  const clockTime = formatTime(moment);
  const [hour, minute, second] = clockTime.split(':');
  const daysPast = (today.getTime() - midnight(moment.getFullYear(), 1, 1).getTime()) / DAY;

  return new List([
    shortWeekday,
    weekday,
    shortMonth,
    monthName,
    `${shortWeekday} ${shortMonth} ${day.replace(/^0/, ' ')} ${clockTime} ${year}`,
    day,
    hour,
    padded(moment.getHours() % 12 || 12),
    padded(daysPast + 1, 3),
    month,
    minute,
    moment.getHours() < 12 ? 'AM' : 'PM',
    second,
    padded(Math.floor((daysPast + 7 - moment.getDay()) / 7)),
    `${moment.getDay()}`,
    `${month}/${day}/${year.slice(-2)}`,
    clockTime,
    year.slice(-2),
    year,
    timeZoneName,
    '%',
  ]);
}

export function adddays(start: Value, count: Value): string {
  const days = toInt(numberArgument('adddays', count));
  const day = new Date(dateArgument('adddays', start).getTime() + days * DAY);
  return Number.isNaN(day.getTime()) ? complain('adddays', BAD_RANGE) : formatDate(day);
}

export function diffdays(later: Value, earlier: Value): number {
  const [end, start] = [later, earlier].map((value) => {
    const day = dateArgument('diffdays', value);
    return day.getUTCFullYear() > LAST_YEAR ? complain('diffdays', BAD_RANGE) : day.getTime();
  });
  return (end - start) / DAY;
}

export function clock(): number {
  return Math.floor(milliseconds() * 1000);
}

export function clockspersecond(): number {
  return 1_000_000;
}

export function uptime(): number {
  return Math.floor(milliseconds() * 10_000);
}

export const DATE_FUNCTIONS: BuiltInTable = {
  date: query(date, 'string', 'Today, as `dd/mm/yyyy`.'),
  time: query(time, 'string', 'The time of day, as `hh:mm:ss`.'),
  timelist: query(
    timelist,
    'list',
    'Now, as 21 strings: weekday, month, hour, zone and so on. The zone may be an offset, such as `GMT+1` for CET.',
  ),
  adddays: {
    run: adddays,
    takes: 'date: string, days: number',
    gives: 'string',
    about: 'The date that many days later.',
    isPure: true,
  },
  diffdays: {
    run: diffdays,
    takes: 'later: string, earlier: string',
    gives: 'number',
    about: 'The days from the second date to the first.',
    isPure: true,
  },
  clock: query(clock, 'number', 'Microseconds since the start: elapsed time, not processor time.'),
  clockspersecond: query(clockspersecond, 'number', 'The ticks of `clock` in a second.'),
  uptime: query(uptime, 'number', 'Tenths of a microsecond since the start.'),
};
