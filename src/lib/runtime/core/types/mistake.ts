declare const mistake: unique symbol;

/**
 * Nothing has this type. A wrong argument is checked against `'a sentence' & Mistake`, so that the
 * first line of the checker's error says what is wrong.
 */
export interface Mistake {
	[mistake]: true;
}
