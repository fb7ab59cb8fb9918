import toRuntime from 'wuchale/runtime';
import de from './locales/de.json';

export const t = toRuntime({ c: de }, 'de');
