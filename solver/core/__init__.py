"""What a game offers, and how an algorithm is run, traced and refereed."""
