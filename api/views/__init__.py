"""The routes. Each hands its input to one service, and presents what comes back."""
