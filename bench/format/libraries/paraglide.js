import { setLocale } from './paraglide/runtime.js';

export { m } from './paraglide/messages.js';
await setLocale('de', { reload: false });
