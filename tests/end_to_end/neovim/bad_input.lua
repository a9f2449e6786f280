local t = require('helpers')

local function refuses(command, message)
  vim.cmd(command)
  t.message(message)
  t.equal(#vim.api.nvim_list_wins(), 1)
end

refuses('Ontolens classify', 'ask from an .ontule, .dl, .etalog or .pnet file')
t.open('smart-home/concepts.ontule')
refuses('Ontolens', 'choose one of ask, chase')
refuses('Ontolens paht', 'there is no `paht`')
refuses('Ontolens ask', 'write :Ontolens ask SENTENCE')
refuses('Ontolens chase everything', 'write :Ontolens chase [--new]')
refuses('Ontolens path wall door room', 'write :Ontolens path [FROM] TO')
refuses('Ontolens path wall door --max many', '--max needs a whole number')
refuses('Ontolens path wall door --via', '--via needs names')
refuses('Ontolens path door', 'name both ends')
refuses('Ontolens path wall kitchn', '££kitchen')

vim.g.ontolens = { results = 'window' }
t.open('clinic/clinic.dl')
t.message('vim.g.ontolens.results must be "float" or "quickfix"')
print('passed')
