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
t.contains(t.answer("Ontolens ask violin SubClassOf 'bowed instrument'"), "violin SubClassOf 'string instrument'")
t.equal(#vim.lsp.get_clients({ bufnr = catalog }), 0)
t.contains(t.answer('Ontolens classify'), 'violin')
t.contains(t.answer("Ontolens path violin 'wind instrument','string instrument' --avoid 'bowed instrument'"), 'MUS:0000100')
for line, word in pairs({ ["ask violin SubClassOf 'wind in"] = "instrument'", ['classify MUS:00047'] = 'MUS_0004711' }) do
  t.wait_for(word, function()
    return vim.list_contains(vim.fn.getcompletion('Ontolens ' .. line, 'cmdline'), word)
  end)
end
t.mends_typo('relationship: played_with MUS:0004711', 'MUS:0004711', 'MUS:0004171')

t.go_to('is_a: MUS:0000100')
vim.fn.append('.', 'is_a: MUS:0000200')
t.wait_for('the finding', function()
  return vim.iter(vim.diagnostic.get(0)):any(function(found)
    return found.message:find('violin') and found.severity == vim.diagnostic.severity.ERROR
  end)
end)
t.contains(t.answer('Ontolens classify'), 'Unsatisfiable')
print('passed')
