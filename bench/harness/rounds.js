export function median(values) {
	const sorted = values.toSorted((a, b) => a - b);
	return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Of no values it is NaN, so that a target with nothing to compare counts as not measured. */
export const least = (values) => (values.length ? Math.min(...values) : NaN);

/**
 * Samples each subject once a round, each round starting one further on, so that a busy moment on
 * the machine falls on all alike.
 * @returns The samples of each subject, in the subjects' order.
 */
export async function interleave(subjects, rounds, sample) {
	const samples = subjects.map(() => []);
	for (let round = 0; round < rounds; round++) {
		for (let turn = 0; turn < subjects.length; turn++) {
			const index = (round + turn) % subjects.length;
			samples[index].push(await sample(subjects[index]));
		}
	}
	return samples;
}
