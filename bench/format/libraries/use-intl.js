import { createTranslator } from 'use-intl/core';
import de from './locales/de.json';

export const t = createTranslator({ locale: 'de', messages: de, timeZone: 'UTC' });
