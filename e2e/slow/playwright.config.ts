import { defineConfig } from '@playwright/test';
import quick from '../playwright.config.ts';

export default defineConfig({ ...quick, testIgnore: [], timeout: 300_000 });
