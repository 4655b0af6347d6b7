import { M as Messages } from '../shared4.js';
export { a as Message, P as PluralMessage, e as en } from '../shared4.js';

declare const ar: Messages;

declare const de: Messages;

declare const es: Messages;

declare const fr: Messages;

declare const ja: Messages;

declare const pt: Messages;

declare const zh: Messages;

export { Messages, ar, de, es, fr, ja, pt, zh };
