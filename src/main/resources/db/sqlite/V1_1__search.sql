-- Keeps only which decision has which term: about a byte for each.
CREATE VIRTUAL TABLE decision_terms USING fts5 (terms, content='', detail=none, columnsize=0, tokenize=ascii);
CREATE VIRTUAL TABLE decision_term_list USING fts5vocab (decision_terms, instance);
