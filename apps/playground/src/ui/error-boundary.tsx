import { Component, type ReactNode } from "react";

/** Shows a rendering error with a button to try again. Without it, React would leave an empty page. */
export class ErrorBoundary extends Component<{ children: ReactNode; onRetry?(): void }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  /**
   * Calls `onRetry` if there is one, and otherwise reloads the page. A reload fixes the most common error: a
   * new version of the site has replaced the files that this page needs.
   */
  private readonly retry = (): void => {
    if (this.props.onRetry) this.props.onRetry();
    else location.reload();
    this.setState({ error: undefined });
  };

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <p className="alert" role="alert">
        This cannot be shown: {error.message}{" "}
        <button type="button" onClick={this.retry}>
          {this.props.onRetry ? "Start it again" : "Reload the page"}
        </button>
      </p>
    );
  }
}
