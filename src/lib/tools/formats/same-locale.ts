import { tagOf } from '../../runtime/core/locale/tag.js';

/** Whether two spellings, such as `pt_BR` and `pt-br`, name one locale. */
export const isSameLocale = (a: string | undefined, b: string): boolean =>
	a === b || (!!a && tagOf(a) === tagOf(b) && tagOf(a) !== 'und');
