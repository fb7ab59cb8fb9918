import { createHandle } from 'runeglot/kit/server';
import { routing } from './demo/i18n.js';

export const handle = createHandle(routing);
