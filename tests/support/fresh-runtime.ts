import { expect, vi } from 'vitest';

// Test files share a process, and so their modules. The runtime keeps state in its own, such as the
// warnings that it has given, so each file that tests it starts with new ones.
if (expect.getState().testPath?.includes('/tests/runtime/')) vi.resetModules();
