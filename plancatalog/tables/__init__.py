"""Plan tables: proposed by an author, checked by a worker, approved by a second person."""
