import { makeI18n } from 'runeglot/compiled';
import { translations } from 'virtual:runeglot';

export const { t, m, setLocale } = makeI18n(translations, 'en');
await setLocale('de');
