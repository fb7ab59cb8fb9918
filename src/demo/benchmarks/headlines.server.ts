import { figures, isOurs } from './results.server.js';

export interface Headline {
	id: (typeof HEADLINES)[number]['id'];
	unit: string;
	ours: number;
	/** The best of the peers that were measured, and how many those were. */
	peer: { name: string; value: number };
	peers: number;
}

// All three are of one set-up, the Vite plugin's.
const HEADLINES = [
	{ id: 'page', unit: 'B', row: 'runeglot', from: ['page', 'bytes', 'Added'] },
	{ id: 'size', unit: 'B', row: 'runeglot/compiled', from: ['size', 'size', 'Size'] },
	{ id: 'speed', unit: 'ns', row: 'runeglot/compiled', from: ['format', 'warm', 'Mix'] }
] as const;

export function headlines(): Headline[] {
	return HEADLINES.flatMap(({ id, unit, row, from: [suite, table, column] }) => {
		const all = figures(suite, table, column);
		const ours = all.find(({ name }) => name === row);
		const peers = all
			.filter(({ name }) => !isOurs(name) && name !== 'Text written in')
			.sort((a, b) => a.value - b.value);
		if (!ours || !peers.length) return [];
		return [{ id, unit, ours: ours.value, peer: peers[0], peers: peers.length }];
	});
}
