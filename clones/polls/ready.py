"""Questions to ask as they are. Each has a few options that are meant to be alike, and some that are not."""

from typing import NamedTuple


class ReadyPoll(NamedTuple):
    question: str
    options: tuple[str, ...]


# In alphabetical order, so that the projector does not give the groups away.
READY = {
    "Snacks": ReadyPoll(
        "Which snack should we have in the break?",
        ("Apple", "Brownie", "Cheese", "Chocolate", "Cookie", "Liquorice", "Pear", "Popcorn"),
    ),
    "Class trip": ReadyPoll(
        "Where should the class go for a day?",
        ("Art museum", "Beach", "Forest hike", "History museum", "Lake hike", "Mountain hike", "Theme park"),
    ),
    "Drinks": ReadyPoll(
        "What would you like to drink?",
        ("Apple juice", "Cappuccino", "Coca-Cola", "Green tea", "Latte", "Orange juice", "Pepsi", "Water"),
    ),
}
