/** For a development server: warns once that it writes dates in a zone that visitors do not share. */
export function createZoneWarning(): () => void {
	let hasWarned = false;
	return () => {
		// A test with a simulated page renders once, and nothing hydrates it.
		if (hasWarned || typeof document !== 'undefined') return;
		hasWarned = true;
		const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
		console.warn(
			`[runeglot] A date was written in this server's time zone (${timeZone}), and will change when a browser in another zone hydrates the page. Give makeI18n a \`timeZone\`: a name such as 'UTC', or a function that returns the user's.`
		);
	};
}
