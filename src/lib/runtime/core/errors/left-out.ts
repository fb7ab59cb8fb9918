/** Stands for a function that the build has left out, as it saw no way for the app to reach it. */
export function leftOut(): never {
	throw new Error('runeglot left-out');
}
