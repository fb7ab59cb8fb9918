import fs from 'node:fs';
import type { Project } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../support/scratch-project.js';
import { failRenames, killedAt } from './interruption.js';

const FILES = {
	'locales/en.json': { a: 'A' },
	'locales/de.json': { a: 'Ä' },
	'locales/fr.json': { a: 'À' },
	'notes.txt': 'old'
};

type Scratch = ReturnType<typeof scratch>;

const contents = ({ snapshot }: Scratch) =>
	Object.fromEntries(Object.entries(snapshot()).map(([file, [text]]) => [file, text]));

/** Creates, changes and deletes a file. */
function changeAll(project: Project) {
	project.set('en', 'b', 'B');
	project.set('de', 'b', 'Be');
	project.removeLocale('fr');
	project.addLocale('it');
	project.setFile('notes.txt', 'new');
}

/** A project whose save was killed with de.json replaced, and en.json not yet. */
async function halfSaved() {
	for (let step = 0; ; step++) {
		const files = scratch(FILES);
		expect(await killedAt(step, files.root, () => files.edit(changeAll))).toBe(true);
		if (files.json('locales/de.json').b) return files;
	}
}

describe('a save that is killed', () => {
	test('at any step is whole or undone for the next reader, who leaves no litter', async () => {
		const whole = scratch(FILES);
		const before = contents(whole);
		await whole.edit(changeAll);
		const after = contents(whole);

		const outcomes = new Set<boolean>();
		for (let step = 0; ; step++) {
			const files = scratch(FILES);
			if (!(await killedAt(step, files.root, () => files.edit(changeAll)))) break;
			// The recovery may be killed too.
			await killedAt(step % 3, files.root, files.load);
			const isDone = (await files.load()).entries().has('b');
			expect(contents(files)).toEqual(isDone ? after : before);
			outcomes.add(isDone);
		}
		expect([...outcomes]).toEqual([false, true]);
	});

	test('is undone if a file that it had not reached was edited since', async () => {
		const files = await halfSaved();
		const edit = { 'locales/en.json': { a: 'Mine' } };
		files.write(edit);
		await files.load();
		expect(contents(files)).toEqual(contents(scratch({ ...FILES, ...edit })));
	});

	test('is finished around a file that was edited after it was replaced', async () => {
		const { write, load, json } = await halfSaved();
		write({ 'locales/de.json': { b: 'Meins' } });
		expect((await load()).locales).toEqual(['en', 'de', 'it']);
		expect(json('locales/de.json')).toEqual({ b: 'Meins' });
	});

	test('stays undone if version control has put the files back', async () => {
		const files = await halfSaved();
		files.write(FILES);
		await files.load();
		expect(contents(files)).toEqual(contents(scratch(FILES)));
	});

	test('stops the next command if edits block both ways, with advice that works', async () => {
		const files = await halfSaved();
		const edits = { 'locales/de.json': { b: 'Meins' }, 'locales/en.json': { a: 'Mine' } };
		files.write(edits);
		await expect(files.load()).rejects.toThrow(/neither finished nor undone.*add \.tmp/);
		const journal = files.path('locales/.runeglot-journal');
		fs.renameSync(journal, `${journal}.tmp`);
		await files.load();
		expect(contents(files)).toMatchObject(contents(scratch(edits)));
		expect(Object.keys(contents(files)).join()).not.toContain('tmp');
	});
});

describe('a rename that fails', () => {
	test.each(['EPERM', 'EBUSY', 'EACCES'])('with a passing %s is tried again', async (code) => {
		const { edit, json } = scratch(FILES);
		failRenames('en.json', code, 2);
		await edit(changeAll);
		expect(json('locales/en.json')).toEqual({ a: 'A', b: 'B' });
	});

	test('for good puts back the files before it, and keeps the edits for another try', async () => {
		const files = scratch(FILES);
		const before = contents(files);
		const project = await files.load();
		changeAll(project);
		failRenames('notes.txt', 'EIO', 1);
		await expect(project.save()).rejects.toThrow('notes.txt  could not be written (EIO)');
		expect(contents(files)).toEqual(before);
		await project.save();
		expect(files.json('locales/de.json').b).toBe('Be');
	});
});

describe('two locales that are one file', () => {
	function linked(link = fs.symlinkSync as typeof fs.linkSync) {
		const files = scratch({ 'locales/en.json': { a: 'A', b: 'B' }, 'locales/no.json': { a: 'Å' } });
		link(files.path('locales/no.json'), files.path('locales/nb.json'));
		return files;
	}
	const setBoth = (project: Project) => {
		project.set('no', 'a', 'En');
		project.set('nb', 'b', 'To');
	};

	test.each([
		['different edits', setBoth],
		['an edit of the link alone', (project: Project) => project.set('nb', 'a', 'En')],
		['the removal of the file under the link', (project: Project) => project.removeLocale('no')]
	])('refuse %s', async (_, change) => {
		const { edit, snapshot } = linked();
		const before = snapshot();
		await expect(edit(change)).rejects.toThrow('through a link');
		expect(snapshot()).toEqual(before);
	});

	test('take an edit of the file, one that both get, and the removal of the link', async () => {
		const { edit, json } = linked();
		await edit((project) => project.set('no', 'b', 'To'));
		await edit((project) => project.move('a', 'c'));
		expect(json('locales/nb.json')).toEqual({ c: 'Å', b: 'To' });
		await edit((project) => project.removeLocale('nb'));
		expect(json('locales/no.json')).toEqual({ c: 'Å', b: 'To' });
	});

	test('through a hard link keep both edits', async () => {
		const { edit, json } = linked(fs.linkSync);
		await edit(setBoth);
		expect([json('locales/no.json').a, json('locales/nb.json').b]).toEqual(['En', 'To']);
	});
});

describe('update', () => {
	test('gives each of many projects the edits of those before it, in the order asked', async () => {
		const { load, json } = scratch({ 'locales/en.json': { a: '' } });
		const projects = await Promise.all([...'abcdef'].map(() => load()));
		await Promise.all(
			projects.map((project, index) =>
				project.update(async () => {
					const { text } = project.entries().get('a')!;
					await project.scan();
					project.set('en', 'a', text + index);
				})
			)
		);
		expect(json('locales/en.json')).toEqual({ a: '012345' });
	});

	test('lets its change save, update and load, and drops its edits if it throws', async () => {
		const { load, edit, json } = scratch(FILES);
		const project = await load();
		const outcome = await project.update(async () => {
			await edit((other) => other.set('en', 'b', 'B'));
			await project.update(() => project.set('en', 'c', 'C'));
			project.set('en', 'd', 'D');
			return 'done';
		});
		expect(outcome).toEqual({
			result: 'done',
			changes: [{ file: 'locales/en.json', action: 'update' }]
		});
		const failing = project.update(() => {
			project.set('en', 'e', 'E');
			project.set('en', 'f', '{');
		});
		await expect(failing).rejects.toMatchObject({ code: 'invalid-message' });
		await project.save();
		expect(Object.keys(json('locales/en.json'))).toEqual(['a', 'b', 'c', 'd']);
	});

	test('does not wait for the lock of another machine that has fallen silent', async () => {
		const claim = 'locales/.runeglot-lock.elsewhere.1.1.abcd';
		const { load, path, exists, write } = scratch(FILES);
		const project = await load();
		write({ [claim]: '' });
		fs.utimesSync(path(claim), 0, 0);
		await project.update(() => project.set('en', 'b', 'B'));
		expect(exists(claim)).toBe(false);
	});

	test('leaves no folder behind in a project that has none yet', async () => {
		const { load, exists } = scratch({});
		await (await load({ catalogs: 'a/b/{locale}.json' })).update(() => {});
		expect(exists('a')).toBe(false);
	});
});

test('setFile shows new code to extract, and is no way round the catalogs', async () => {
	const { edit, read, json, exists } = scratch({ ...FILES, 'src/a.ts': '' });
	const code = "import { msg } from 'runeglot';\nmsg`New`;\n";
	await edit(async (project) => {
		expect(() => project.setFile('locales/de.json', '{}')).toThrow("holds the project's messages");
		project.setFile('src/a.ts', code);
		project.setFile('notes.txt', null);
		await project.extract();
	});
	expect([read('src/a.ts'), json('locales/en.json').New]).toEqual([code, 'New']);
	expect(exists('notes.txt')).toBe(false);
});

test.each(['', '\uFEFF'])('saves a large catalog twice from one project: %j', async (bom) => {
	const file = (a: string, b: string) =>
		`${bom}{\n\t"a": "${a}",\n\t"long": "${'ü'.repeat(2 ** 18)}",\n\t"b": "${b}"\n}\n`;
	const { load, read } = scratch({ 'locales/en.json': file('A', 'B') });
	const project = await load();
	for (const key of ['a', 'b']) {
		project.set('en', key, `New ${key}`);
		await project.save();
	}
	expect(project.entries().get('b')).toMatchObject({ text: 'New b', line: 4 });
	expect(read('locales/en.json') === file('New a', 'New b')).toBe(true);
});
