-- What a buffer gains while the server is attached to it.
local dimming = require('ontolens.dimming')
local options = require('ontolens.options')

local M = {}

local group = vim.api.nvim_create_augroup('ontolens.buffers', {})

function M.attach(client, buffer)
  for _, problem in ipairs(options.problems()) do
    vim.notify_once('Ontolens: ' .. problem, vim.log.levels.WARN)
  end
  vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
  require('ontolens.lenses').attach(buffer, group)
  if vim.bo[buffer].filetype == 'pnet' then
    dimming.attach(buffer, group)
  end
  if options.get('inlay_hints') and client:supports_method('textDocument/inlayHint', buffer) then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
  vim.api.nvim_create_autocmd('LspDetach', {
    group = group,
    buffer = buffer,
    callback = function(event)
      if event.data.client_id == client.id then
        vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
        dimming.clear(buffer)
      end
    end,
  })
end

return M
