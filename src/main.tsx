import './ui/shell/base.css';
import './ui/shell/skeleton.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startOffline } from './state/offline.ts';
import { startState } from './state/start.ts';
import { App } from './ui/shell/App.tsx';

await startState();
startOffline();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
