local t = require('helpers')

local function report()
  vim.cmd.checkhealth('ontolens')
  local text = t.text()
  vim.cmd.bwipeout({ bang = true })
  return text
end

t.open('clinic/clinic.dl')
local healthy = report()
assert(healthy:find('OK ontolens %d+%.%d+'), healthy)
t.contains(healthy, 'The server is running')
assert(not healthy:find('ERROR') and not healthy:find('WARNING'), healthy)

vim.g.ontolens = { dim = false }
t.contains(report(), 'has no option `dim`')
vim.g.ontolens = nil

vim.lsp.config('ontolens', { cmd = { 'ontolens-that-is-missing', 'serve' } })
t.contains(report(), 'ERROR `ontolens-that-is-missing` is not on PATH')
vim.cmd.edit('nets/02-partition.pnet')
t.contains(t.message('is not on PATH'), 'pipx install .')
vim.cmd('Ontolens classify')
t.message('is not on PATH')

vim.cmd.helptags(vim.fn.fnameescape(vim.env.ONTOLENS_PLUGIN .. '/doc'))
for _, topic in ipairs({ 'ontolens-server', 'ontolens-options', ':Ontolens-path' }) do
  vim.cmd.help(topic)
  t.is_at('ontolens.txt', '*' .. topic .. '*')
end
print('passed')
