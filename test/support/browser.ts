import { chromium } from 'playwright-core';
import { findProgram } from './services.ts';

const executablePath = findProgram('chromium');
export const hasChromium = executablePath !== undefined;

export function launchChromium(args = []) {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...args] });
}
