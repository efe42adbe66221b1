"""The one mechanism behind every explorer, and the feedback on an exercise."""
