import './styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { openWorkbench } from '../state/workbench';
import { connect } from '../worker/connect';
import { App } from './app/App';
import icon from './app/icon.svg';
import { applyPreferences } from './app/presentation';

// Set from here, so that the one-file edition carries its icon inside.
document.querySelector('link[rel=icon]')?.setAttribute('href', icon);
applyPreferences();
const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App workbench={openWorkbench(connect)} />
    </StrictMode>,
  );
}
