import type { ReactNode } from 'react';
import { dismiss, useToasts } from '../state/toasts';

export function Toasts(): ReactNode {
  return (
    <div className="toasts" role="status">
      {[...useToasts()].map(([id, { tone, text, pending }]) => (
        <div key={id} className={`toast ${tone}`}>
          <p>
            {text} {pending && <small>{pending}</small>}
          </p>
          <button
            type="button"
            className="close"
            aria-label="Dismiss"
            onClick={() => dismiss(id)}
          />
        </div>
      ))}
    </div>
  );
}
