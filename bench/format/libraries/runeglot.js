import { makeI18n } from 'runeglot';
import de from './locales/de.json';
import en from './locales/en.json';

export const { t, setLocale } = makeI18n({ en, de }, 'en');
await setLocale('de');
