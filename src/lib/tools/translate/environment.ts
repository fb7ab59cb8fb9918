import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../catalog/encoding.js';
import { ProjectError } from '../catalog/project-error.js';
import type { TranslationBatch } from './service.js';

/**
 * The environment over `.env.local` over `.env`. `process.env` stays as it is, since a build in
 * the same process can copy from there into a bundle.
 */
export async function readEnvironment(root: string): Promise<TranslationBatch['env']> {
	const layers = [await readFile(root, '.env'), await readFile(root, '.env.local'), process.env];
	// CI gives a secret that it does not have as an empty text.
	return Object.fromEntries(
		layers.flatMap((layer) => Object.entries(layer).filter(([, value]) => value?.trim()))
	);
}

async function readFile(root: string, name: string): Promise<Record<string, string>> {
	const path = join(root, name);
	// Python's virtual environments are often folders of this name.
	if (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true) return {};
	const { parse } = await import('dotenv');
	let bytes: Buffer;
	try {
		bytes = readFileSync(path);
	} catch (error) {
		const message = `${name}  could not be read (${(error as Error).message}). Check its permissions.`;
		throw new ProjectError('unreadable', message);
	}
	// PowerShell writes UTF-16. Keys are ASCII, so any code page will do for the rest of the file.
	const { text } = await decode(bytes).catch(() => ({ text: bytes.toString('latin1') }));
	return parse(text);
}
