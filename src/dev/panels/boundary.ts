import { Component, type ErrorInfo, type ReactNode } from "react";

interface BoundaryProps {
  onError(error: unknown, componentStack: string): void;
  children?: ReactNode;
}

/** Shows nothing in place of an app that has failed to render, so that the root lives on. */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    this.props.onError(error, componentStack ?? "");
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
