"""`trieur publish`: the page as plain files, with what is known in advance already recorded."""
