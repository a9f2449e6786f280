-- Keeps code lenses fresh in Neovim 0.11, which asks for them only when it is told to.
local options = require('ontolens.options')
local server = require('ontolens.server')

local M = {}

local METHOD = 'textDocument/codeLens'

-- Not `vim.lsp.codelens.refresh`, which ignores a call while an older request is under way.
local function refresh(client, buffer)
  local tick = vim.b[buffer].changedtick
  local parameters = { textDocument = vim.lsp.util.make_text_document_params(buffer) }
  client:request(METHOD, parameters, function(failure, lenses, context)
    if failure and failure.code == vim.lsp.protocol.ErrorCodes.ContentModified then
      M.refresh_soon()
    elseif vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].changedtick == tick then
      vim.lsp.codelens.on_codelens(failure, lenses, context)
    end
  end, buffer)
end

M.refresh_soon = require('ontolens.debounce')(250, function()
  for _, buffer in ipairs(options.get('lenses') and vim.api.nvim_list_bufs() or {}) do
    local client = server.client(buffer)
    if client and client:supports_method(METHOD, buffer) and #vim.fn.win_findbuf(buffer) > 0 then
      refresh(client, buffer)
    end
  end
end)

function M.attach(buffer, group)
  vim.api.nvim_create_autocmd({ 'BufWinEnter', 'LspNotify' }, {
    group = group,
    buffer = buffer,
    callback = M.refresh_soon,
  })
  M.refresh_soon()
end

return M
