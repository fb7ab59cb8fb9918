import { get } from 'svelte/store';
import { _, addMessages, init } from 'svelte-i18n';
import de from './locales/de.json';
import en from './locales/en.json';

addMessages('en', en);
addMessages('de', de);
await init({ fallbackLocale: 'en', initialLocale: 'de' });

// A component subscribes once, and `$_` is then a plain function.
export const t = get(_);
