local t = require('helpers')

t.open('cl/src/ontology/cl-edit.owl')
t.equal(vim.bo.filetype, 'owl-functional')
t.mends_typo('SubClassOf(obo:CL_0000540 obo:CL_0000393)', 'obo:CL_0000393', 'obo:CL_000393')
print('passed')
