"""What every chapter's panels are made of. Import the names from `platelib.explore`."""
