import { vi } from 'vitest';

// No file then sees the state that another left in a module, and the hooks of a shared module run for each.
vi.resetModules();
