import { DisplayDensity } from '../index.js';
import { Messages } from '../index.js';
import 'vue';
import '../shared3.js';
import '../shared.js';

interface ModuleOptions {
    locale?: string;
    timeZone?: string;
    messages?: Partial<Messages>;
    displayDensity?: DisplayDensity;
    styles?: boolean;
}

interface WinnowModule {
    (options: ModuleOptions, nuxt: object): void;
    getMeta(): Promise<{
        name: string;
        configKey: string;
    }>;
}
declare const winnowModule: WinnowModule;

export { winnowModule as default };
export type { ModuleOptions, WinnowModule };
