"""Every carbon cycle in every economy, and what moves the prices that result."""
