import { routing } from './demo/i18n.js';

export const reroute = routing.reroute;
