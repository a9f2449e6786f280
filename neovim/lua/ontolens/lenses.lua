-- Keeps code lenses fresh. An edit in one file can change the lenses of any other.
if not vim.lsp.codelens.enable then
  return require('ontolens.lenses_by_hand')
end

local M = {}

-- Neovim follows the edits of each buffer itself. This handler is how a server has it ask again for all of them.
M.refresh_soon = require('ontolens.debounce')(250, function()
  local method = 'workspace/codeLens/refresh'
  for _, client in ipairs(vim.lsp.get_clients({ name = 'ontolens' })) do
    vim.lsp.handlers[method](nil, nil, { client_id = client.id, method = method })
  end
end)

function M.attach(buffer, group)
  if require('ontolens.options').get('lenses') then
    vim.lsp.codelens.enable(true, { bufnr = buffer })
    vim.api.nvim_create_autocmd('LspNotify', { group = group, buffer = buffer, callback = M.refresh_soon })
  end
end

return M
