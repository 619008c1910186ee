"""How much a poll may hold, and for how long. All are well above a lecture hall."""

MOST_OPTIONS = 30
LONGEST_OPTION = 80
LONGEST_QUESTION = 200
LONGEST_ADDRESS = 200
MOST_BALLOTS = 5_000
MOST_POLLS = 2_000
MOST_NEW_POLLS_AN_HOUR = 500
DAYS_KEPT = 180
SECONDS_TO_WAIT = 3  # For a locked file. Every waiting voter then has an answer within five seconds.
