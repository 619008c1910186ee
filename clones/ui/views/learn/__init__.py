"""The pieces of the Learn page. `contents` lists the lessons."""
