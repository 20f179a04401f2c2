// Numbers and times to and from text. Nothing here depends on the browser's locale.

export const UNKNOWN = '—';

/** @param {number | null | undefined} value @param {number} digits */
export function fixed(value, digits) {
  if (value === null || value === undefined) {
    return UNKNOWN;
  }
  const text = Math.abs(value).toFixed(digits);
  return value < 0 && Number(text) !== 0 ? `−${text}` : text;
}

/** @param {number | null | undefined} value */
export function degrees(value, digits = 2) {
  const text = fixed(value, digits);
  return text === UNKNOWN ? text : `${Number(text) > 0 ? '+' : ''}${text}°`;
}

/** Thousands are set apart by a narrow space, which no reader takes for a decimal mark. @param {number} value */
export const count = (value) => fixed(value, 0).replace(/\B(?=(\d{3})+$)/g, '\u202f');

/** @param {number} value @param {string} noun */
export const counted = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** Four significant digits, for figures of any size. @param {number} value */
export const figure = (value) =>
  Math.abs(value) >= 1000 ? count(value) : String(Number(value.toPrecision(4))).replace('-', '−');

/** The API spells its units in ASCII. @type {Record<string, string>} */
const SYMBOLS = { deg: '°', um: 'µm', '.': '·', 2: '²', 3: '³' };

/** @param {string} text @param {string} unit */
export function withUnit(text, unit) {
  const symbol = unit.replace(/deg ?|um|\.|[23]/g, (plain) => SYMBOLS[plain.trim()]);
  return symbol === '' || symbol.startsWith('°') ? text + symbol : `${text}\u00a0${symbol}`;
}

/** @param {number} seconds */
export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 59.5) {
    return `${Math.max(0, Math.round(seconds))} s`;
  }
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${two(minutes % 60)} min`;
}

/** @param {number} value */
const two = (value) => String(value).padStart(2, '0');

/** The local time on a 24-hour clock, with the date unless it is today. @param {string | number} instant */
export function clock(instant, withSeconds = false) {
  const time = new Date(instant);
  const today = time.toDateString() === new Date().toDateString();
  const day = today ? '' : `${time.getFullYear()}-${two(time.getMonth() + 1)}-${two(time.getDate())} `;
  return `${day}${two(time.getHours())}:${two(time.getMinutes())}${withSeconds ? `:${two(time.getSeconds())}` : ''}`;
}

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** `retracted_switch` as "retracted switch". @param {string} name */
export const words = (name) => name.toLowerCase().replace(/[_-]/g, ' ');

/** @param {string} text */
export const sentence = (text) => capital(text) + (/[.?!]$/.test(text) ? '' : '.');

/** Takes a point or a comma as the decimal mark, and no grouping. @param {string} text @returns {number | null} */
export function parseNumber(text) {
  const plain = text.trim().replace('−', '-').replace(',', '.').replace(/\s*°$/, '');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : null;
}

/** `R12C34`, `r12 l34`, `Row 12 Line 34` or `12-34`, as `R12C34`. @param {string} text @returns {string | null} */
export function parseTube(text) {
  const match = /^(?:r(?:ow)?\s*(\d+)[\s,;/-]*(?:c(?:ol(?:umn)?)?|l(?:ine)?)\s*|(\d+)\s*[-,;/\s]\s*)(\d+)$/i.exec(text.trim());
  return match ? `R${Number(match[1] ?? match[2])}C${Number(match[3])}` : null;
}
