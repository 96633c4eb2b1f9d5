import { Component, type ReactNode } from 'react';
import { messageOf } from '../rules/refusals';
import { Notice } from './layout';

/** Keeps a fault in one view from blanking the whole page. */
export class Boundary extends Component<{ children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <Notice tone="bad">
        This view could not be drawn. {this.state.problem}{' '}
        <button
          type="button"
          className="small"
          onClick={() => this.setState({ problem: undefined })}
        >
          Try again
        </button>
      </Notice>
    );
  }
}
