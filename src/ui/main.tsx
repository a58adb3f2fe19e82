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
// Nothing is drawn until the user's work is read, so no other instance flashes by or takes their edits.
openWorkbench(connect).then((workbench) => {
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App workbench={workbench} />
    </StrictMode>,
  );
});
