import { get } from 'svelte/store';
import { _ } from 'svelte-i18n';

export const greet = (name) => get(_)('greeting', { values: { name } });
