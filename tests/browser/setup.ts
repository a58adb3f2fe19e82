export { ensureChromium as setup } from '../support/chromium';
