-- Handlers for the code actions and lenses that run a command, so that their results show as ours do.
local REPORTING = {
  'chase',
  'classify',
  'explain',
  'findPath',
  'markPathStart',
  'normalize',
  'query',
  'splitRule',
  'uses',
}

local handlers = {}

for _, name in ipairs(REPORTING) do
  handlers['ontolens.' .. name] = function(command, context)
    local client = assert(vim.lsp.get_client_by_id(context.client_id))
    require('ontolens.results').request(client, context.bufnr, name, vim.tbl_get(command, 'arguments', 1) or {})
    -- Neovim 0.11 wipes a lens when it runs.
    require('ontolens.lenses').refresh_soon()
  end
end

return handlers
