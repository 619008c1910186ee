"""Step 5: making the ballots of a reading, with their counts and their voters' traits."""
