/** The name of the key that saves together with Enter. Both work everywhere. */
export const COMMAND = /Mac|iPhone|iPad/.test(navigator.userAgent) ? 'Cmd' : 'Ctrl';
