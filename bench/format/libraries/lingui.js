import { setupI18n } from '@lingui/core';
import de from './locales/de.json';

export const i18n = setupI18n({ locale: 'de', messages: { de } });
