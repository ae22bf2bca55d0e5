# Only the sentences that differ from the built-in ones.
distribution_title: The Hardy Cross table
factor_row: Share
