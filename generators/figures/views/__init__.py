"""The figures themselves. Each turns one kind of request from the record into drawings, using the symbols."""
