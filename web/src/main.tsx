import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Connection } from './chain/connection';
import { currentRoute } from './state/route';
import './styles/index.css';
import { App } from './views/shell/App';
import { fetchTab } from './views/shell/TabContent';
import { tabOf, TABS } from './views/shell/tabs';

/** The node to use without `?rpc=`: the one named at build time, or else the development chain. */
const DEFAULT_RPC = (import.meta.env.VITE_RPC as string | undefined) ?? 'ws://127.0.0.1:9944';

const connection = new Connection(
  new URLSearchParams(location.search).get('rpc')?.trim() || DEFAULT_RPC,
);

// The first view arrives while the connection is being made.
void fetchTab(tabOf(TABS, currentRoute().view));

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App connection={connection} />
  </StrictMode>,
);
