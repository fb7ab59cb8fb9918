/** Checked by types.e2e.test.ts, and never run. */
import type { IntlMessageFormat } from 'intl-messageformat';
import * as ours from 'runeglot/svelte-i18n';
import * as theirs from 'svelte-i18n';
import { get, type Writable } from 'svelte/store';

// `IntlMessageFormat` has private members, so the two copies of the class differ in type.
export const standsIn: Omit<typeof theirs, 'getMessageFormatter'> = ours;

// Methods are compared loosely, so what an app passes in is checked by calls.
declare const options: Parameters<typeof theirs.init>[0];
declare const messages: Parameters<typeof theirs.addMessages>[1];
declare const message: ReturnType<typeof theirs.defineMessages>[string];
ours.init(options);
ours.addMessages('en', messages);
ours.dictionary.set(get(theirs.dictionary));
get(ours._)(message);
get(ours._)('id', { values: { b: (chunks) => chunks.join(''), when: new Date(), none: null } });

export const bindable: Writable<string | null | undefined> = ours.locale;
export const list = get(ours.json)('steps') as string[];
export const text: string = ours.unwrapFunctionStore(ours._)('id');
export const formatted = ours.getMessageFormatter('{n}', 'de').format({ n: 1 }) as string;
export const formatter: IntlMessageFormat = ours.getMessageFormatter('{n}');
export const native: string = ours.i18n.t('id', { n: 1 }, { default: '{n}', locale: 'de' });

// @ts-expect-error fallbackLocale is required
ours.init({ initialLocale: 'en' });
// @ts-expect-error values go under `values`
get(ours._)('id', { name: 'Ada' });
// @ts-expect-error a number is no string
get(ours.number)('1');
// @ts-expect-error an unwrapped store keeps its parameters
ours.unwrapFunctionStore(ours.date)({});
