import { routing } from '../demo/i18n.js';

export const load = routing.load;
