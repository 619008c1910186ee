"""A folder for each question, with its answer, its words and its figure. Only figures load Plotly."""
