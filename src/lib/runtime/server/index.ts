export { withLocale } from './with-locale.js';
