import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { runeglot } from './src/lib/tools/vite/index.js';

export default defineConfig({ plugins: [runeglot(), sveltekit()] });
