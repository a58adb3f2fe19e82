import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { announcement, hostOption, listenProblem, withHostValue } from '../../src/cli/addresses';
import { ROOT } from '../support/command';

// Only loopback is ever bound. The other addresses are data, from the ranges kept for documentation.
const lo = [{ address: '127.0.0.1', family: 'IPv4', internal: true }];
const wifi = [
  { address: '192.0.2.7', family: 'IPv4', internal: false },
  { address: '2001:db8::7', family: 'IPv6', internal: false, scopeid: 0 },
  { address: 'fe80::7', family: 'IPv6', internal: false, scopeid: 3 },
];
const told = (address, networks = { lo, wifi }) => announcement({ address, port: 80 }, () => networks);
const urls = (address) => told(address).match(/http:\S+/g);

test('the room is given the addresses that reach the server', () => {
  expect(urls('0.0.0.0')).toEqual(['http://127.0.0.1:80/', 'http://192.0.2.7:80/']);
  expect(urls('::')).toEqual(['http://127.0.0.1:80/', 'http://192.0.2.7:80/', 'http://[2001:db8::7]:80/']);
  expect(urls('192.0.2.7')).toEqual(['http://192.0.2.7:80/']);
  expect(told('::1')).toMatch(/http:\/\/\[::1\]:80\/.*Only this computer/s);
  expect(told('0.0.0.0', { lo })).toContain('on no network');
});

test('only an explicit --host leaves loopback', () => {
  expect(hostOption(undefined)).toBe('127.0.0.1');
  expect(hostOption('[::1]')).toBe('::1');
  expect(() => hostOption(' ')).toThrow('--host is empty');
  expect(withHostValue(['--host', '--port', '1'])).toEqual(['--host=0.0.0.0', '--port', '1']);
  expect(withHostValue(['--host'])).toEqual(['--host=0.0.0.0']);
  expect(withHostValue(['--host', '::1'])).toEqual(['--host', '::1']);
});

test('a foreign address is not blamed on the port', () => {
  expect(listenProblem('EADDRNOTAVAIL', '192.0.2.9', 80).message).toMatch(/^--host is "192.0.2.9"/);
  expect(listenProblem('EADDRINUSE', '127.0.0.1', 80).message).toMatch(/^Port 80/);
});

test('--host serves on the address given', async () => {
  // Linux alone answers on all of 127.0.0.0/8.
  const host = process.platform === 'linux' ? '127.0.0.2' : '127.0.0.1';
  const server = spawn(process.execPath, [`${ROOT}lib/cli.js`, '--host', host, '--port', '0']);
  onTestFinished(() => server.kill());
  const url = new URL(/http:\S+/.exec(String(await once(server.stdout, 'data')))[0]);
  expect(url.hostname).toBe(host);
  expect(await (await fetch(url)).text()).toContain('<title>Anneal Lab</title>');
});
