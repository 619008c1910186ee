"""Results in the forms that leave the dashboard: JSON records, reports and packed links."""
