/**
 * @param {string[]} [only] The ids given to `--only`.
 * @returns A function that keeps those of a suite's subjects, or all of them.
 */
export const chooser = (only) => (subjects) => {
	const unknown = only?.find((id) => !(id in subjects));
	if (unknown !== undefined) {
		throw new Error(
			`--only has no "${unknown}". Choose from: ${Object.keys(subjects).join(', ')}.`
		);
	}
	return Object.fromEntries(Object.entries(subjects).filter(([id]) => only?.includes(id) ?? true));
};
