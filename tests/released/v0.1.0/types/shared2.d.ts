import { MaybeRefOrGetter } from 'vue';
import { M as Messages } from './shared4.js';
import { a as CallContext } from './shared3.js';

type DisplayDensity = 'comfortable' | 'cosy' | 'compact';
interface WinnowOptions {
    locale?: MaybeRefOrGetter<string | undefined>;
    timeZone?: MaybeRefOrGetter<string | undefined>;
    messages?: MaybeRefOrGetter<Partial<Messages> | undefined>;
    displayDensity?: MaybeRefOrGetter<DisplayDensity | undefined>;
    serverFetch?: CallContext['serverFetch'];
}

export type { DisplayDensity as D, WinnowOptions as W };
