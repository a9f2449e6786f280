local t = require('helpers')

for file, case in vim.spairs({
  ['functional.owl'] = { 'Piston', 'piston valve' },
  ['manchester.owl'] = { 'Oboe', 'concert oboe' },
  ['owlxml.owx'] = { 'Handbell', 'hand bell' },
  ['rdfxml.owl'] = { 'Piano', 'grand piano' },
  ['turtle.owl'] = { 'Timpani', 'kettle drum' },
}) do
  t.open('ontologies/' .. file)
  t.go_to(case[1])
  t.contains(t.hover(), case[2])
end

vim.cmd.edit('ontologies/catalog-v001.xml')
vim.cmd('Ontolens classify')
t.message('or from an OWL or OBO file')
local catalog = vim.api.nvim_get_current_buf()

-- With no wait, as in `nvim FILE -c 'Ontolens …'`.
vim.cmd.edit('ontologies/instruments.obo')
t.contains(t.answer("Ontolens ask violin SubClassOf 'bowed instrument'"), 'played with')
t.equal(#vim.lsp.get_clients({ bufnr = catalog }), 0)
t.contains(t.answer('Ontolens classify'), 'violin')
t.mends_typo('relationship: played_with MUS:0004711', 'MUS:0004711', 'MUS:0004171')
print('passed')
