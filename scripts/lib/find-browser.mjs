import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CommandError, isRoot, runOrFail } from './project.mjs';

const ENGINES = {
  chromium: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    macOS: [
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Chromium.app/Contents/MacOS/Chromium',
      'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ],
    windows: [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
    debian: ['chromium'],
    install: {
      darwin: 'brew install --cask google-chrome',
      win32: 'winget install Google.Chrome',
    },
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    macOS: ['Firefox.app/Contents/MacOS/firefox'],
    windows: ['Mozilla Firefox/firefox.exe'],
    debian: ['firefox-esr'],
    install: { darwin: 'brew install --cask firefox', win32: 'winget install Mozilla.Firefox' },
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    companion: 'Xvfb',
    macOS: [],
    windows: [],
    debian: ['webkit2gtk-driver', 'xvfb'],
    install: {},
  },
};

export const engines = Object.keys(ENGINES);

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const within = (folders, names) =>
  folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)));

function onPath(commands, { env, platform }) {
  const names = commands.map((name) => (platform === 'win32' ? `${name}.exe` : name));
  return within((env.PATH ?? '').split(delimiter), names);
}

function usualPlaces({ macOS, windows }, { env, platform }) {
  if (platform === 'darwin') {
    return within(['/Applications', env.HOME && join(env.HOME, 'Applications')], macOS);
  }
  if (platform === 'win32') {
    return within([env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']], windows);
  }
  return [];
}

/** The path of an engine's program, or undefined. `system` has the `env` and `platform` to search. */
export function findBrowser(engine, system = process) {
  const { variable, commands, companion } = ENGINES[engine];
  if (companion && !onPath([companion], system).some(isExecutable)) return undefined;
  const chosen = system.env[variable];
  if (chosen && !isExecutable(chosen)) {
    throw new CommandError(`${variable} is set to ${chosen}, which is not a program.`);
  }
  const candidates = [...onPath(commands, system), ...usualPlaces(ENGINES[engine], system)];
  return chosen || candidates.find(isExecutable);
}

export function installAdvice(engine, platform = process.platform) {
  const { variable, debian, install } = ENGINES[engine];
  const command =
    platform === 'linux' ? `sudo apt-get install ${debian.join(' ')}` : install[platform];
  return command
    ? `Found no ${engine}. Set ${variable}, or install it:\n  ${command}`
    : `The ${engine} tests need Linux. Choose another engine with --engine.`;
}

function installOnDebian(engine) {
  const { debian } = ENGINES[engine];
  console.log(`Found no ${engine}. Installing ${debian.join(' and ')} with apt-get...`);
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  };
  const install = ['install', '-y', '-qq', '--no-install-recommends', ...debian];
  runOrFail('apt-get update', 'apt-get', ['update', '-qq'], options);
  runOrFail('apt-get install', 'apt-get', install, options);
}

/** Like `findBrowser`, but installs a missing engine as root on Debian, and otherwise says how to. */
export function requireBrowser(engine) {
  if (!findBrowser(engine) && isRoot && existsSync('/etc/debian_version')) installOnDebian(engine);
  const path = findBrowser(engine);
  if (!path) throw new CommandError(installAdvice(engine));
  return path;
}
