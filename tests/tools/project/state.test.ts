import { spawnSync } from 'node:child_process';
import type { Project } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { scratch, STATE } from '../../support/scratch-project.js';

const KEYS = Array.from({ length: 40 }, (_, index) => `settings.item_${10 + index}`);
const catalog = (start: string) =>
	Object.fromEntries(KEYS.map((key, index) => [key, `${start} of number ${index}`]));
const FILES = {
	'locales/en.json': catalog('The text'),
	'locales/de.json': catalog('Der Text'),
	'locales/fr.json': catalog('Le texte')
};
const DRAFT = { state: 'review', machine: true } as const;

type Change = (project: Project) => unknown;

const states = (project: Project, locale: string) =>
	Object.fromEntries(
		[...project.entries(locale).values()]
			.filter(({ state }) => state !== 'done')
			.map(({ key, state }) => [key, state])
	);

/** Makes each change on a branch of its own, and merges them with git, both sides of a conflict. */
async function merge(ours: Change, theirs: Change, first?: Change) {
	const files = scratch(FILES);
	await files.edit((project) => project.extract());
	if (first) await files.edit(first);
	const names = [...Object.keys(FILES), STATE];
	const texts = () => Object.fromEntries(names.map((name) => [name, files.read(name)]));
	const base = texts();
	await files.edit(theirs);
	const other = texts();
	files.write(base);
	await files.edit(ours);

	const conflicts = names.filter((name) => {
		if (other[name] === base[name]) return false;
		files.write({ base: base[name], other: other[name] });
		const { status } = spawnSync('git', ['merge-file', name, 'base', 'other'], { cwd: files.root });
		files.write({ [name]: files.read(name).replace(/^([<=>])\1{6}.*\n/gm, '') });
		return status !== 0;
	});
	return { conflicts, files };
}

test('the state file takes at most a fifth of the catalogs', async () => {
	const { edit, read } = scratch(FILES);
	await edit((project) => project.extract());
	expect(read(STATE).length * 5).toBeLessThan(Object.keys(FILES).map(read).join('').length);
});

test('a translation that is corrected by hand beside its source is not stale', async () => {
	const { edit, write, load } = scratch(FILES);
	await edit((project) => project.extract());
	write({
		'locales/en.json': { ...FILES['locales/en.json'], [KEYS[0]]: 'New' },
		'locales/de.json': { ...FILES['locales/de.json'], [KEYS[0]]: 'Neu' }
	});
	const project = await load();
	expect([states(project, 'de'), states(project, 'fr')]).toEqual([{}, { [KEYS[0]]: 'stale' }]);
});

test('the state file does not grow with the edits of years', async () => {
	const { load, read } = scratch(FILES);
	const project = await load();
	await project.update(() => project.extract());
	const size = read(STATE).length;
	for (let round = 0; round < 12; round++) {
		await project.update(() => {
			for (const key of KEYS.filter((_, at) => at % 3 === round % 3))
				project.set('de', key, `${round}`);
		});
	}
	expect(read(STATE).length).toBeLessThan(size * 1.5);
});

test('a file of version 1 stays as it is until a mark changes, and keeps those of a broken catalog', async () => {
	const marks = { machine: 'cgorvg26 d3o68odw review machine' };
	const old = JSON.stringify({ version: 1, locales: { de: marks } });
	const { edit, read, json } = scratch({ ...FILES, 'locales/de.json': '{', [STATE]: old });
	await edit((project) => project.set('en', 'new', 'New'));
	expect(read(STATE)).toBe(old);
	await edit((project) => project.set('fr', 'new', 'Neuf'));
	expect(json(STATE)).toMatchObject({
		version: 2,
		locales: { de: [expect.stringMatching(/^\S{8} review machine$/)] }
	});
});

describe('two branches', () => {
	const draft = (locale: string, keys: string[]) => (project: Project) => {
		for (const key of keys) project.set(locale, key, { text: `Draft of ${key}`, ...DRAFT });
	};
	const reviews = (keys: string[]) => Object.fromEntries(keys.map((key) => [key, 'review']));

	test('that translate the same keys into two locales merge', async () => {
		const { conflicts, files } = await merge(draft('de', KEYS), draft('fr', KEYS));
		const project = await files.load();
		expect(conflicts).toEqual([]);
		expect([states(project, 'de'), states(project, 'fr')]).toEqual([reviews(KEYS), reviews(KEYS)]);
	});

	test('that change keys of one locale, four apart, merge', async () => {
		const { conflicts, files } = await merge(draft('de', [KEYS[5]]), draft('de', [KEYS[9]]));
		expect(conflicts).toEqual([]);
		expect(states(await files.load(), 'de')).toEqual(reviews([KEYS[5], KEYS[9]]));
	});

	test('of which one rewords a source text and the other translates it give a stale text', async () => {
		const { conflicts, files } = await merge(
			(project) => project.set('en', KEYS[3], 'Reworded'),
			(project) => project.set('de', KEYS[3], 'Nach dem alten Text')
		);
		expect(conflicts).toEqual([]);
		expect(states(await files.load(), 'de')).toEqual({ [KEYS[3]]: 'stale' });
	});

	test('that conflict pass nothing as reviewed once both sides are kept', async () => {
		const approve = (key: string) => (project: Project) =>
			project.set('de', key, { state: 'done' });
		const first = draft('de', KEYS.slice(4, 8));
		const { conflicts, files } = await merge(approve(KEYS[4]), approve(KEYS[7]), first);
		expect(conflicts).toEqual([STATE]);
		expect(states(await files.load(), 'de')).toEqual(reviews(KEYS.slice(4, 8)));
		await files.edit(approve(KEYS[4]));
		expect(states(await files.load(), 'de')).toEqual(reviews(KEYS.slice(5, 8)));
	});
});
