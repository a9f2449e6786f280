local t = require('helpers')

t.open('pato/src/ontology/pato-edit.obo')
t.equal(vim.bo.filetype, 'obo')
t.mends_typo('is_a: PATO:0000077 ! response to', 'PATO:0000077', 'PATO:000077')
print('passed')
