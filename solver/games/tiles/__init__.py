"""What the sliding and the swap puzzle share: numbered tiles, exchanged with neighbours."""
